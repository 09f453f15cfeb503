#include "web/server.hpp"

#include <fmt/core.h>
#include <httplib.h>

#include <fstream>

#include "base/interrupt.hpp"
#include "base/text.hpp"
#include "formats/read.hpp"
#include "web/connection.hpp"
#include "web/guard.hpp"
#include "web/job_queue.hpp"
#include "web/page.hpp"
#include "web/refusal.hpp"
#include "web/request.hpp"

namespace uncross {
namespace {

using HttpRequest = httplib::Request;
using httplib::Response;
using Handled = httplib::Server::HandlerResponse;

void send_json(Response& response, int status, const nlohmann::json& body) {
  response.status = status;
  response.set_content(body.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n", "application/json");
}

const char* media_type(const std::filesystem::path& name) {
  static const std::map<std::string, const char*> kTypes{{".html", "text/html; charset=utf-8"},
                                                         {".css", "text/css; charset=utf-8"},
                                                         {".js", "text/javascript; charset=utf-8"},
                                                         {".svg", "image/svg+xml"},
                                                         {".pdf", "application/pdf"},
                                                         {".png", "image/png"},
                                                         {".json", "application/json"}};
  return kTypes.contains(name.extension()) ? kTypes.at(name.extension()) : "application/octet-stream";
}

void send_file(Response& response, const std::filesystem::path& path) {
  const auto file = std::make_shared<std::ifstream>(path, std::ios::binary);
  response.set_content_provider(
      std::filesystem::file_size(path), media_type(path),
      [file](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
        std::string chunk(std::min<std::size_t>(length, 1 << 16), '\0');
        return file->seekg(static_cast<std::streamoff>(offset)).read(chunk.data(), std::ssize(chunk)) &&
               sink.write(chunk.data(), chunk.size());
      });
}

// The library would serve ranges as they are asked for, also beyond the end, and of refusals too.
void settle_ranges(const HttpRequest& request, const httplib::Ranges& asked, Response& response) {
  if (asked.size() != 1 || response.status != -1) return;
  const auto size = static_cast<ssize_t>(std::max(response.body.size(), response.content_length_));
  auto [first, last] = asked[0];
  if (first < 0) first = std::max<ssize_t>(size - std::exchange(last, -1), 0);
  if (first >= size) {
    response.content_provider_ = nullptr;
    response.content_length_ = 0;
    response.set_header("Content-Range", fmt::format("bytes */{}", size));
    throw Refusal(416, "the range starts beyond the end");
  }
  const_cast<HttpRequest&>(request).ranges = {{first, last < 0 ? size - 1 : std::min(last, size - 1)}};
}

Caller caller_of(const HttpRequest& request) {
  const auto header = [&](const char* name) { return request.get_header_value(name); };
  return {header("Host"), header("Origin"), header("Sec-Fetch-Site"), header("Authorization"), header("Cookie")};
}

// Empty for this machine's own users. A proxy adds to the header, so nobody can pass for another sender.
std::string sender_of(const HttpRequest& request) {
  std::string sender = request.remote_addr == "127.0.0.1" || request.remote_addr == "::1" ? "" : request.remote_addr;
  for (auto [header, end] = request.headers.equal_range("X-Forwarded-For"); header != end; ++header)
    sender += "," + header->second;
  return sender;
}

// Turns what `action` throws into an answer. Returns whether there was nothing.
bool answer_errors(Response& response, const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const Refusal& refusal) {
    if (refusal.status == 429 || refusal.status == 503) response.set_header("Retry-After", "10");
    send_json(response, refusal.status, {{"error", refusal.what()}});
  } catch (const std::runtime_error& error) {
    fmt::print(stderr, "uncross: {}\n", printable(error.what()));
    send_json(response, 507, {{"error", "the server cannot use its storage; its disk may be full"}});
  }
  return false;
}

class Service {
 public:
  explicit Service(const ServeSettings& settings) : settings_(settings), guard_(settings), jobs_(settings) {}

  void add_routes(httplib::Server& server) {
    const std::string job = "/api/jobs/([0-9a-f]{32})";
    const auto route = [this](auto handler) {
      return [this, handler](const HttpRequest& request, Response& response) {
        const httplib::Ranges asked = std::exchange(const_cast<HttpRequest&>(request).ranges, {});
        answer_errors(response, [&] {
          request.path.starts_with("/api/")
              ? guard_.require_access(caller_of(request), request.method != "GET" && request.method != "HEAD")
              : guard_.require_own_name(caller_of(request));
          handler(request, response);
          settle_ranges(request, asked, response);
        });
      };
    };
    server.set_pre_routing_handler(
        [this, job, cancel = route(std::bind_front(&Service::cancel, this)),
         remove = route(std::bind_front(&Service::remove, this))](const HttpRequest& request, Response& response) {
          // These have no body, so clients often give no length, and the library would wait for one.
          static const std::regex kCancel(job + "/cancel");
          static const std::regex kJob(job);
          if (request.method == "POST" && std::regex_match(request.path, kCancel))
            return cancel(request, response), Handled::Handled;
          if (request.method == "DELETE" && std::regex_match(request.path, kJob))
            return remove(request, response), Handled::Handled;
          return answer_errors(response, [&] { look_before_body(request); }) ? Handled::Unhandled : Handled::Handled;
        });
    server.Get("/api/limits", route(std::bind_front(&Service::limits, this)));
    server.Post("/api/jobs", route(std::bind_front(&Service::submit, this)));
    server.Post("/api/checks", route(std::bind_front(&Service::check, this)));
    server.Get(job, route(std::bind_front(&Service::status, this)));
    server.Get(job + R"(/(answer\.json|proof|(?:picture|marked)\.(?:svg|pdf|png|tikz|tex|graphml|dot|json)))",
               route(std::bind_front(&Service::download, this)));
    server.Get(R"(/(?:jobs/[0-9a-f]{32}|([a-z]{1,20}\.[a-z]{1,4}))?)", route(page));
    server.set_error_handler([this](const HttpRequest& request, Response& response) {
      const_cast<HttpRequest&>(request).ranges.clear();
      if (!response.body.empty()) return;
      const std::string cause =
          response.status == 404 ? "there is nothing at this address" : "the request is not understood";
      send_json(response, response.status, {{"error", response.status == 413 ? too_large() : cause}});
    });
  }

 private:
  [[nodiscard]] std::string too_large() const {
    return fmt::format("an upload may have {} MiB, and must be sent as application/json or application/octet-stream",
                       settings_.max_upload);
  }

  // The library limits only bodies whose true length is announced.
  void look_before_body(const HttpRequest& request) const {
    constexpr std::uint64_t kSmallBody = 1 << 16;
    if (request.method == "GET" || request.method == "HEAD") return;
    if (request.method != "POST") throw Refusal(405, "only GET and POST are served, and DELETE for a job");
    if (!request.has_header("Content-Length") || request.has_header("Transfer-Encoding") ||
        request.has_header("Content-Encoding"))
      throw Refusal(411, "send the body as it is, with a Content-Length; a gzipped file needs no Content-Encoding");
    if (std::strtoull(request.get_header_value("Content-Length").c_str(), nullptr, 10) > kSmallBody)
      guard_.require_access(caller_of(request), true);
  }

  // A form on another site cannot send these types.
  static bool has_json_body(const HttpRequest& request) {
    const std::string type = lower_case(request.get_header_value("Content-Type"));
    if (!type.starts_with("application/json") && !type.starts_with("application/octet-stream"))
      throw Refusal(415, "the Content-Type must be application/json, or application/octet-stream for a file");
    return type.starts_with("application/json");
  }

  void limits(const HttpRequest& /*request*/, Response& response) const {
    send_json(response, 200,
              {{"max_seconds", settings_.max_seconds},
               {"max_memory_mib", settings_.max_memory},
               {"max_upload_mib", settings_.max_upload},
               {"max_queue", settings_.max_queue},
               {"max_rate", settings_.max_rate},
               {"keep_days", settings_.keep_days > 0 ? nlohmann::json(settings_.keep_days) : nullptr},
               {"formats", format_names()}});
  }

  void submit(const HttpRequest& request, Response& response) {
    guard_.count_submission(request.remote_addr);
    nlohmann::json given = nlohmann::json::object();
    std::string graph;
    const bool is_json = has_json_body(request);
    if (is_json) {
      const auto flat = [](int depth, nlohmann::json::parse_event_t /*event*/, nlohmann::json& /*value*/) {
        if (depth > 1) throw Refusal(400, "the values must be text, numbers, true or false");
        return true;
      };
      given = nlohmann::json::parse(request.body, flat, false);
      if (!given.is_object() || !given["graph"].is_string())
        throw Refusal(400, R"(expected a JSON object whose "graph" is a name or the text of a file)");
      graph = given["graph"];
      given.erase("graph");
    }
    for (const auto& [name, value] : request.params) given[name] = value;
    accept(jobs_.submit(checked_request(given, settings_), is_json ? graph : request.body, sender_of(request)),
           response);
  }

  void check(const HttpRequest& request, Response& response) {
    guard_.count_submission(request.remote_addr);
    if (has_json_body(request)) throw Refusal(415, "send the proof as application/octet-stream");
    accept(jobs_.submit({{"version", 1}, {"kind", "check"}}, request.body, ""), response);
  }

  void accept(const std::string& id, Response& response) {
    response.set_header("Location", "/api/jobs/" + id);
    send_json(response, 201, jobs_.describe(id));
  }

  void status(const HttpRequest& request, Response& response) {
    send_json(response, 200, jobs_.describe(request.matches[1]));
  }

  void cancel(const HttpRequest& request, Response& response) {
    const std::string id = std::filesystem::path(request.path).parent_path().filename();
    jobs_.cancel(id);
    send_json(response, 200, jobs_.describe(id));
  }

  void remove(const HttpRequest& request, Response& response) {
    const std::string id = std::filesystem::path(request.path).filename();
    jobs_.remove(id);
    send_json(response, 200, {{"id", id}, {"status", "deleted"}});
  }

  void download(const HttpRequest& request, Response& response) {
    send_file(response, jobs_.file_of(request.matches[1], request.matches[2]));
  }

  static void page(const HttpRequest& request, Response& response) {
    const std::string name = request.matches[1].matched ? request.matches[1].str() : "index.html";
    if (page_file(name).empty()) throw Refusal(404, "there is nothing at this address");
    response.set_content(std::string(page_file(name)), media_type(name));
  }

  const ServeSettings& settings_;
  Guard guard_;
  JobQueue jobs_;
};

// Returns the port.
int bind_socket(httplib::Server& server, const ServeSettings& settings) {
  static int listening = -1;
  server.set_socket_options([](int socket) {  // the library's own would let two servers share a port
    const int yes = 1;
    ::setsockopt(listening = socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  });
  int port = settings.port;
  if (port == 0 ? (port = server.bind_to_any_port(settings.host)) < 0 : !server.bind_to_port(settings.host, port))
    throw std::runtime_error(fmt::format("cannot listen on {}, port {}; is it in use?", settings.host, settings.port));
  ::listen(listening, SOMAXCONN);  // the library lets only five connections wait
  return port;
}

}  // namespace

void serve(const ServeSettings& settings) {
  constexpr int kConnections = 64;
  const std::atomic<bool>& interrupted = catch_interrupts();
  Service service(settings);
  ImpatientServer server;
  server.new_task_queue = [] { return new httplib::ThreadPool(kConnections); };
  server.set_tcp_nodelay(true);
  server.set_payload_max_length(static_cast<std::size_t>(settings.max_upload) << 20);
  server.set_default_headers(
      {{"Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
       {"X-Content-Type-Options", "nosniff"},
       {"Referrer-Policy", "same-origin"},
       {"Cross-Origin-Resource-Policy", "same-origin"},
       {"Cache-Control", "no-store"}});
  server.set_exception_handler(
      [](const HttpRequest& /*request*/, Response& response, const std::exception_ptr& /*error*/) {
        send_json(response, 500, {{"error", "the server failed on this request"}});
      });
  service.add_routes(server);
  const int port = bind_socket(server, settings);
  const bool is_ipv6 = settings.host.find(':') != std::string::npos;
  fmt::print("Serving on http://{}:{}/ with the jobs in {}\n", is_ipv6 ? "[" + settings.host + "]" : settings.host,
             port, printable(settings.data));
  static_cast<void>(std::fflush(stdout));
  const std::jthread watcher([&](const std::stop_token& over) {
    for (; !over.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(50))) {
      if (interrupted) server.stop();
    }
  });
  server.listen_after_bind();
}

}  // namespace uncross
