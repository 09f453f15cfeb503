// The wheel's way to Pango and Cairo. It links them, so that auditwheel bundles them, and it adds the font that lies
// beside it, for a machine that has no fonts.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fontconfig/fontconfig.h>
#include <glib.h>

__attribute__((constructor)) static void add_own_font(void) {
  Dl_info library;
  FcConfig* const config = FcConfigCreate();
  if (config == NULL || dladdr((void*)add_own_font, &library) == 0) return;
  FcConfigParseAndLoad(config, NULL, FcFalse);  // the machine's fonts too, and no complaint if it has none
  FcConfigBuildFonts(config);
  char* const folder = g_path_get_dirname(library.dli_fname);
  char* const font = g_build_filename(folder, "LiberationSans-Regular.ttf", NULL);
  FcConfigAppFontAddFile(config, (const FcChar8*)font);
  FcConfigSetCurrent(config);
  FcConfigDestroy(config);
  g_free(font);
  g_free(folder);
}
