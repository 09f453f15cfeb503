# Writes OUTPUT, which defines page_file() for the files in FOLDER.
file(GLOB names RELATIVE ${FOLDER} ${FOLDER}/*)
set(code "#include \"web/page.hpp\"\n\nstd::string_view uncross::page_file(std::string_view name) {\n")
foreach(name ${names})
  file(READ ${FOLDER}/${name} text)
  string(APPEND code "  if (name == \"${name}\") {\n    return R\"page(${text})page\";\n  }\n")
endforeach()
file(WRITE ${OUTPUT} "${code}  return {};\n}\n")
