// An HTTP server whose clients have limited time, and limited room for their headers.
#pragma once

#include <httplib.h>

namespace uncross {

// Serves one request on each connection, since an idle one would hold a thread.
class ImpatientServer : public httplib::Server {
  bool process_and_close_socket(socket_t socket) override;
};

}  // namespace uncross
