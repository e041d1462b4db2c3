billhook_target(billhook_api MOC SOURCES exchange.cpp listener.cpp webhook_route.cpp USES billhook_http billhook_services)
