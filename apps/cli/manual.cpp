#include "cli/manual.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace uncross {
namespace {

std::vector<const CLI::App*> commands_of(const CLI::App& app) {
  return app.get_subcommands([](const CLI::App* command) { return !command->get_group().empty(); });
}

std::string roff(const std::string& text) {
  std::string result = "\\&";
  for (const char c : text) result += c == '-' ? "\\-" : std::string(1, c);
  return result;
}

std::vector<std::string> flags_of(const CLI::Option& option) {
  std::vector<std::string> flags;
  for (const std::string& name : option.get_snames()) flags.push_back("-" + name);
  for (const std::string& name : option.get_lnames()) flags.push_back("--" + name);
  return flags;
}

// An option's type is named {a,b,c} if those are its values.
std::string choices_of(const CLI::Option& option) {
  const std::string type = option.get_type_name();
  const std::size_t open = type.find('{');
  std::string words = open == std::string::npos ? "" : type.substr(open + 1, type.find('}') - open - 1);
  std::ranges::replace(words, ',', ' ');
  return words;
}

}  // namespace

std::string man_page(const CLI::App& app) {
  std::string text = fmt::format(
      ".TH UNCROSS 1 \"\" \"{}\"\n.SH NAME\nuncross, uncross\\-verify \\- find and prove the crossing number of a "
      "graph\n"
      ".SH DESCRIPTION\n{}\n.SH COMMANDS\n",
      app.version(), app.get_description());
  for (const CLI::App* command : commands_of(app)) {
    std::string usage = "uncross " + command->get_name();
    std::string options;
    for (const CLI::Option* option : command->get_options()) {
      if (option == command->get_help_ptr()) continue;
      if (option->get_positional()) usage += " " + option->get_name() + option->get_option_text();
      const std::string flags = fmt::format("{} {}", fmt::join(flags_of(*option), ", "), option->get_option_text());
      options += fmt::format(".TP\n.B {}\n{}.\n", roff(option->get_positional() ? option->get_name() : flags),
                             roff(option->get_description()));
    }
    text += fmt::format(".SS {}\n{}.\n{}", roff(usage), roff(command->get_description()), options);
  }
  return text + R"(.SS uncross\-verify PROOF [\-\-graph FILE] [\-\-json] [\-\-memory\-limit MIB]
Check a proof. This is a separate program, which shares no code with the solver.
.SH EXIT STATUS
0 if every graph was answered, also with open bounds, or the proof is accepted; 1 if it is rejected; 2 for bad input or usage.
.SH EXAMPLES
.EX
uncross solve petersen \-\-draw petersen.svg \-\-proof petersen.proof
uncross\-verify petersen.proof
.EE
.SH SEE ALSO
The manual is installed in
.IR share/doc/uncross .
)";
}

std::string bash_completion(const CLI::App& app) {
  std::vector<std::string> names;
  std::string cases;
  for (const CLI::App* command : commands_of(app)) {
    names.push_back(command->get_name());
    std::vector<std::string> all;
    for (const CLI::Option* option : command->get_options()) {
      for (const std::string& flag : flags_of(*option)) {
        all.push_back(flag);
        if (!choices_of(*option).empty())
          cases += fmt::format("    {}:{}:*) words='{}' ;;\n", names.back(), flag, choices_of(*option));
      }
    }
    cases += fmt::format("    {}:*:-*) words='{}' ;;\n", names.back(), fmt::join(all, " "));
  }
  return fmt::format(R"(_uncross() {{
  local words='' current=${{COMP_WORDS[COMP_CWORD]}}
  ((COMP_CWORD > 1)) || words='{} --help --version'
  case ${{COMP_WORDS[1]}}:${{COMP_WORDS[COMP_CWORD - 1]}}:$current in
{}  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}}
complete -o default -F _uncross uncross
)",
                     fmt::join(names, " "), cases);
}

}  // namespace uncross
