billhook_target(billhook_mirror
  SOURCES
    access.cpp books.cpp entitlements.cpp import.cpp ingest.cpp rebuild.cpp row_findings.cpp
    scratch_mirror.cpp standings.cpp
    apps/apps.cpp apps/env_app.cpp apps/env_file.cpp apps/env_import.cpp
  USES billhook_runtime billhook_stripe)
