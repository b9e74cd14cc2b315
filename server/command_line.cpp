#include "server/command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string_view>

#include "server/machine.hpp"

namespace idealroot::server {
namespace {

struct Range {
  std::size_t least, most;
};

constexpr std::size_t month_ms = std::size_t{31} * 24 * 3600 * 1000;
constexpr Range any_count{1, 1'000'000'000};
constexpr Range any_size{1, std::size_t{1} << 44};
constexpr Range any_time{1, month_ms};
constexpr Range any_depth{1, 1000};  // Deeper input could overflow a thread's stack.

std::string variable_of(const std::string& flag) {
  std::string name = "IDEALROOT_";
  for (const char c : flag) name += c == '-' ? '_' : static_cast<char>(std::toupper(c));
  return name;
}

[[noreturn]] void reject(const std::string& flag, const std::string& wanted, const std::string& text) {
  throw std::runtime_error("--" + flag + " (" + variable_of(flag) + ") must be " + wanted + ", not '" + text +
                           "'");
}

// CLI11's own conversion wraps -1 and reads 010 as eight.
std::size_t read_number(const std::string& flag, const std::string& text, Range range) {
  static const std::map<std::string_view, int> shifts{{"", 0},     {"K", 10}, {"KiB", 10}, {"M", 20},
                                                      {"MiB", 20}, {"G", 30}, {"GiB", 30}};
  const bool is_size = flag.ends_with("-bytes");
  std::size_t number = 0;
  const auto [unit, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const auto shift = shifts.find(unit);
  if (error != std::errc() || shift == shifts.end() || (!is_size && shift->second != 0) ||
      number > range.most >> shift->second || number < range.least) {
    reject(flag,
           "a whole number from " + std::to_string(range.least) + " to " + std::to_string(range.most) +
               (is_size ? " (K, M or G may follow)" : ""),
           text);
  }
  return number << shift->second;
}

template <typename Number>
std::string default_text(Number value) {
  return std::to_string(value);
}
std::string default_text(Milliseconds value) { return std::to_string(value.count()); }

// The flags under one heading of a command's help.
struct Flags {
  CLI::App& command;
  std::string heading;

  CLI::Option* text(const std::string& flag, const std::string& type, const std::string& help,
                    const std::function<void(const std::string&)>& take) const {
    return command.add_option_function<std::string>("--" + flag, take, help)
        ->envname(variable_of(flag))
        ->type_name(type)
        ->take_last()
        ->group(heading);
  }

  template <typename Number>
  void number(const std::string& flag, Number& value, Range range, const std::string& help) const {
    text(flag, "N", help, [flag, range, &value](const std::string& given) {
      value = static_cast<Number>(read_number(flag, given, range));
    })->default_str(default_text(value));
  }
};

void add_computing_flags(CLI::App& command, Options& options) {
  const Flags work{command, "Work"};
  work.number("workers", options.workers, {1, 1024},
              "Threads that compute; by default one for each usable core");
  work.number("timeout-ms", options.timeout, any_time,
              "The longest a call may take, and the cap on timeout_ms");

  const Flags flags{command, "Limits"};
  proto::Limits& limits = options.limits;
  flags.number("max-body-bytes", limits.body_bytes, any_size, "A request's body");
  flags.number("max-json-depth", limits.json_depth, any_depth, "Nesting in JSON");
  flags.number("max-expression-depth", limits.expression_depth, any_depth, "Nesting in an expression");
  flags.number("max-rank", limits.rank, {1, 65536}, "The rank of an algebra");
  flags.number("max-integer-bits", limits.integer_bits, {1, std::size_t{1} << 32}, "The size of an integer");
  flags.number("max-ideals", limits.ideals, any_count, "Ideals, primes or elements in a list");
  flags.number("max-morphisms", limits.morphisms, any_count, "Morphisms in a call");
  flags.number("max-batch-entries", limits.batch_entries, any_count, "Calls in a batch");
  flags.number("max-reply-bytes", limits.reply_bytes, any_size, "A reply, or all those of a batch");
  flags.number("max-memory-bytes", limits.memory_bytes, any_size, "The memory of one call");
  flags.number("max-cache-bytes", limits.cache_bytes, {0, any_size.most}, "The cache of orders");
}

bool is_visible(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), [](char c) { return c > ' ' && c <= '~'; });
}

// An empty token is refused, lest a secret that failed to load leave the server open.
std::string checked_token(std::string text, const std::string& source) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  CLI::detail::trim(text);
  if (!is_visible(text)) throw std::runtime_error(source + " must hold a token: one word of printable ASCII");
  return text;
}

std::string read_token_file(const std::string& path) {
  std::array<char, 4096> text{};
  std::ifstream file(path, std::ios::binary);
  file.read(text.data(), text.size());
  if (!file.eof()) throw std::runtime_error("cannot read a token of under 4096 bytes from " + path);
  return checked_token({text.data(), static_cast<std::size_t>(file.gcount())}, path);
}

std::vector<std::string> read_origins(const std::string& list) {
  std::vector<std::string> origins = CLI::detail::split(list, ',');
  for (std::string& origin : origins) {
    CLI::detail::trim(origin);
    if (origin.ends_with('/')) origin.pop_back();
    const std::size_t scheme_end = origin.find("://");
    const bool has_host_only =
        scheme_end != std::string::npos && origin.find_first_of("/*", scheme_end + 3) == std::string::npos;
    if (origin != "*" && origin != "null" && !(is_visible(origin) && has_host_only)) {
      reject("allow-origin", "* or origins such as https://example.org:8443", origin);
    }
  }
  return origins;
}

LogLevel read_log_level(const std::string& name) {
  static const std::map<std::string, LogLevel> levels{
      {"debug", LogLevel::debug}, {"info", LogLevel::info}, {"warn", LogLevel::warn}, {"off", LogLevel::off}};
  if (!levels.contains(name)) reject("log-level", "debug, info, warn or off", name);
  return levels.at(name);
}

void add_serving_flags(CLI::App& command, Options& options) {
  const Flags access{command, "Access"};
  access
      .text("host", "ADDRESS", "Where to listen; 0.0.0.0 or :: for every interface",
            [&](const std::string& host) {
              if (!is_visible(host)) reject("host", "an address or a name", host);
              options.host = host;
            })
      ->default_str(options.host);
  access.number("port", options.port, {0, 65535}, "0 takes a free port, which the log names");
  access.text("token-file", "FILE", "Require the bearer token in this file; or set IDEALROOT_TOKEN",
              [&](const std::string& path) { options.token = read_token_file(path); });
  access
      .text("allow-origin", "ORIGIN,...", "Web origins that may send requests, or *",
            [&](const std::string& list) { options.allowed_origins = read_origins(list); })
      ->join(',');

  add_computing_flags(command, options);
  Flags{command, "Work"}.number("queue", options.queue, {0, any_count.most},
                                "Requests that may wait for a worker; a batch counts as one");
  const Flags limits{command, "Limits"};
  limits.number("max-buffer-bytes", options.buffer_bytes, any_size, "All waiting bodies and unsent replies");
  limits.number("max-connections", options.connections, any_count, "Open connections");

  const Flags flags{command, "Operation"};
  flags.number("io-timeout-ms", options.io_timeout, any_time, "How long a client may stall in mid-transfer");
  flags.number("idle-timeout-ms", options.idle_timeout, any_time, "How long an unused connection is kept");
  flags.number("shutdown-delay-ms", options.shutdown_delay, {0, month_ms},
               "After SIGTERM, how long to take requests while /readyz fails");
  flags.number("grace-ms", options.grace, {0, month_ms}, "After that, how long accepted requests may go on");
  flags
      .text("log-level", "LEVEL", "debug, info, warn or off",
            [&](const std::string& name) { options.log_level = read_log_level(name); })
      ->default_str("info");
}

// Under a cap on memory, the defaults shrink so that our limits act before the kernel does.
void fit_defaults_to_memory(const CLI::App& command, Options& options) {
  const auto cap = memory_cap();
  if (!cap) return;
  const auto shrink = [&](const std::string& flag, std::size_t& value, std::size_t share) {
    const CLI::Option* option = command.get_option_no_throw(flag);
    if (option == nullptr || option->count() == 0) value = std::min(value, share);
  };
  shrink("--max-memory-bytes", options.limits.memory_bytes, *cap / 3 / options.workers);
  shrink("--max-buffer-bytes", options.buffer_bytes, *cap / 8);
  shrink("--max-body-bytes", options.limits.body_bytes, *cap / 8);
  shrink("--max-reply-bytes", options.limits.reply_bytes, *cap / 8);
  shrink("--max-cache-bytes", options.limits.cache_bytes, *cap / 16);
}

}  // namespace

Command read_command(int argc, const char* const* argv) {
  Command command;
  Options& options = command.options;
  options.workers = usable_cores();

  CLI::App app("Canonical roots of fractional ideals of any order, over JSON-RPC 2.0.", "idealroot");
  app.set_version_flag("--version", "idealroot " IDEALROOT_VERSION);
  app.require_subcommand(0, 1);
  app.footer("Each flag can also be set in the environment: --timeout-ms is IDEALROOT_TIMEOUT_MS.");
  CLI::App& serve = *app.add_subcommand("serve", "Answer requests over HTTP");
  CLI::App& call =
      *app.add_subcommand("call", "Answer one request or batch; exit 1 if any reply is an error");
  call.add_option("file", command.file, "The request; standard input if omitted or -")->type_name("FILE");
  // Only the chosen command has flags, so a variable meant for the other cannot spoil it.
  serve.preparse_callback([&](std::size_t) { add_serving_flags(serve, options); });
  call.preparse_callback([&](std::size_t) { add_computing_flags(call, options); });

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    command.text = text.str();
    return command;
  } catch (const CLI::ParseError& error) {
    throw std::runtime_error(std::string(error.what()) + "; see idealroot --help");
  }
  if (!serve && !call) throw std::runtime_error("name a command, serve or call; see idealroot --help");

  command.kind = serve ? Command::Kind::serve : Command::Kind::call;
  fit_defaults_to_memory(serve ? serve : call, options);
  // The token has no flag, because every user of the machine can read a process's arguments.
  const char* token = std::getenv("IDEALROOT_TOKEN");
  if (serve && token != nullptr && options.token.empty())
    options.token = checked_token(token, "IDEALROOT_TOKEN");
  return command;
}

}  // namespace idealroot::server
