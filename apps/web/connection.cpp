#include "web/connection.hpp"

#include <poll.h>

#include "base/stop.hpp"

namespace uncross {
namespace {

constexpr double kSecondsForHead = 10;
constexpr std::size_t kLongestHead = 32 << 10;
constexpr double kLeastBytesPerSecond = 10'000;  // after that, with as long to spare

// Its members have no `override`, since which of them the library asks for depends on its version.
// NOLINTBEGIN(modernize-use-override,readability-convert-member-functions-to-static,clang-diagnostic-*)
class Connection : public httplib::Stream {
 public:
  explicit Connection(socket_t socket) : socket_(socket) {}

  ssize_t read(char* bytes, std::size_t size) {
    if (unread_.empty()) {
      const ssize_t count = wait_for(POLLIN) ? ::recv(socket_, buffer_.data(), buffer_.size(), 0) : -1;
      if (count <= 0) return count;
      unread_ = {buffer_.data(), static_cast<std::size_t>(count)};
    }
    size = unread_.copy(bytes, size);
    unread_.remove_prefix(size);
    moved_ += size;
    return is_in_head_ && moved_ > kLongestHead ? -1 : static_cast<ssize_t>(size);
  }

  ssize_t write(const char* bytes, std::size_t size) {
    const ssize_t count = wait_for(POLLOUT) ? ::send(socket_, bytes, size, MSG_DONTWAIT) : -1;
    moved_ += std::max<ssize_t>(count, 0);
    return count;
  }

  void end_head() {
    is_in_head_ = false;
    waited_ = 0;
  }

  [[nodiscard]] bool is_readable() const { return true; }
  [[nodiscard]] bool is_writable() const { return true; }
  [[nodiscard]] bool wait_readable() const { return true; }
  [[nodiscard]] bool wait_writable() const { return true; }
  [[nodiscard]] std::time_t duration() const { return 0; }
  [[nodiscard]] socket_t socket() const { return socket_; }
  void get_remote_ip_and_port(std::string& ip, int& port) const { address_of(::getpeername, ip, port); }
  void get_local_ip_and_port(std::string& ip, int& port) const { address_of(::getsockname, ip, port); }

 private:
  // Only the time spent waiting for the client counts against it.
  bool wait_for(short event) {
    const double allowed = kSecondsForHead + (is_in_head_ ? 0 : static_cast<double>(moved_) / kLeastBytesPerSecond);
    const Stop stop(std::min(allowed - waited_, 3 * kSecondsForHead), nullptr);
    pollfd waiting{socket_, event, 0};
    int ready = 0;
    while (ready <= 0 && !stop.reached()) ready = ::poll(&waiting, 1, 1 + static_cast<int>(1000 * stop.left()));
    waited_ += stop.elapsed();
    return ready > 0;
  }

  void address_of(int (*ask)(int, sockaddr*, socklen_t*), std::string& ip, int& port) const {
    sockaddr_storage storage{};
    socklen_t length = sizeof storage;
    auto* const address = reinterpret_cast<sockaddr*>(&storage);
    std::array<char, NI_MAXHOST> host{};
    std::array<char, NI_MAXSERV> service{};
    if (ask(socket_, address, &length) != 0 || ::getnameinfo(address, length, host.data(), host.size(), service.data(),
                                                             service.size(), NI_NUMERICHOST | NI_NUMERICSERV) != 0)
      return;
    ip = host.data();
    port = std::stoi(service.data());
  }

  socket_t socket_;
  std::array<char, 16 << 10> buffer_{};
  std::string_view unread_;
  std::size_t moved_ = 0;
  double waited_ = 0;
  bool is_in_head_ = true;
};
// NOLINTEND(modernize-use-override,readability-convert-member-functions-to-static,clang-diagnostic-*)

}  // namespace

bool ImpatientServer::process_and_close_socket(socket_t socket) {
  Connection connection(socket);
  bool is_closed = false;
  const std::function<void(httplib::Request&)> after_head = [&](httplib::Request&) { connection.end_head(); };
  const bool is_served = [&](auto& server) {
    if constexpr (requires { server.process_request(connection, true, is_closed, after_head); }) {
      return server.process_request(connection, true, is_closed, after_head);
    } else {  // later versions of the library
      std::string remote;
      std::string local;
      int remote_port = 0;
      int local_port = 0;
      connection.get_remote_ip_and_port(remote, remote_port);
      connection.get_local_ip_and_port(local, local_port);
      return server.process_request(connection, remote, remote_port, local, local_port, true, is_closed, after_head);
    }
  }(*this);
  ::shutdown(socket, SHUT_RDWR);
  ::close(socket);
  return is_served;
}

}  // namespace uncross
