billhook_target(billhook_services MOC
  SOURCES access.cpp apps.cpp browse.cpp csv_file.cpp dossier.cpp engine.cpp import.cpp ingest.cpp json_views.cpp language.cpp
          price.cpp rebuild.cpp reconcile.cpp standings.cpp text_file.cpp worker.cpp
  USES billhook_stripe billhook_workspace)
