billhook_target(billhook_mirror
  SOURCES
    access.cpp customer_summaries.cpp entitlements.cpp finance_summary.cpp import.cpp ingest.cpp new_kinds.cpp
    rebuild.cpp row_findings.cpp scratch_mirror.cpp summary_round.cpp
    apps/apps.cpp apps/env_app.cpp apps/env_file.cpp apps/env_import.cpp apps/setup.cpp
  USES billhook_runtime billhook_stripe)
