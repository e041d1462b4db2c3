billhook_target(billhook_upkeep
  SOURCES
    backup.cpp restore.cpp team.cpp
  USES billhook_fixes)
