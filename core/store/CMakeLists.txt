billhook_target(billhook_store
  SOURCES app_rows.cpp app_table.cpp audit.cpp books.cpp customer_records.cpp database.cpp dialect.cpp
          directory.cpp findings.cpp forwarding.cpp gaps.cpp journal.cpp listing.cpp listing_filters.cpp
          migrations.cpp mirror.cpp payloads.cpp payments.cpp people.cpp replies.cpp reported.cpp rows.cpp
          search.cpp settings.cpp spots.cpp standings.cpp sync_state.cpp takings.cpp transcripts.cpp usage.cpp
          values.cpp
  USES billhook_billing billhook_crypto Qt6::Sql
  HIDES billhook_stripe PkgConfig::zstd)
