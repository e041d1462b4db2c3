billhook_target(billhook_http
  SOURCES
    connection_limiter.cpp guarded_socket.cpp request_framer.cpp server.cpp
  USES billhook_base Qt6::Network HIDES billhook_crypto Qt6::HttpServer)
