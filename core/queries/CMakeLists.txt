billhook_target(billhook_queries
  SOURCES
    browse.cpp event_effect.cpp findings.cpp json_views.cpp links.cpp object_details.cpp timeline.cpp
  USES billhook_mirror)
