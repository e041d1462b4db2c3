billhook_target(billhook_mirror
  SOURCES
    access.cpp customer_summaries.cpp entitlements.cpp finance_summary.cpp import.cpp import_batch.cpp
    import_report.cpp ingest.cpp new_kinds.cpp rebuild.cpp row_findings.cpp scratch_mirror.cpp
    summary_round.cpp
    apps/apps.cpp apps/env_app.cpp apps/env_file.cpp apps/env_import.cpp apps/setup.cpp
    exports/export_amounts.cpp exports/export_dates.cpp exports/export_header.cpp exports/export_items.cpp
    exports/export_objects.cpp exports/export_order.cpp exports/export_rows.cpp
    exports/export_subscription.cpp
  USES billhook_runtime billhook_stripe)
