billhook_target(billhook_sync MOC
  SOURCES
    desk.cpp doctor.cpp engine.cpp fetcher.cpp key_check.cpp stripe_connection.cpp stripe_link.cpp sync.cpp
    syncer.cpp
  USES billhook_queries)
