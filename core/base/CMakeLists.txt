billhook_target(billhook_base
  SOURCES
    display_zone.cpp fraction.cpp instant.cpp json.cpp json_fields.cpp log.cpp money.cpp months.cpp text.cpp)
