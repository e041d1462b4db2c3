billhook_target(billhook_queries
  SOURCES
    browse.cpp dossier.cpp event_effect.cpp findings.cpp json_views.cpp timeline.cpp
  USES billhook_mirror)
