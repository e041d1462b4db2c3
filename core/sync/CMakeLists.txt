billhook_target(billhook_sync MOC
  SOURCES
    doctor.cpp engine.cpp job_context.cpp key_check.cpp next_invoice.cpp permissions.cpp setup_checks.cpp
    stripe_connection.cpp stripe_gateway.cpp stripe_link.cpp sync.cpp syncer.cpp
  USES billhook_queries)
