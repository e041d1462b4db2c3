billhook_target(billhook_api MOC
  SOURCES
    admin_routes.cpp buyer_routes.cpp call.cpp callers.cpp compatibility_routes.cpp delivery_log.cpp
    exchange.cpp idempotency.cpp intake.cpp listener.cpp params.cpp pipeline.cpp platform_routes.cpp
    public_routes.cpp rate_limits.cpp readiness_route.cpp router.cpp webhook_route.cpp
  USES billhook_http billhook_workbench)
