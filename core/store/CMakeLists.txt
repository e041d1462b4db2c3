billhook_target(billhook_store
  SOURCES app_rows.cpp app_table.cpp audit.cpp backups.cpp books.cpp copy.cpp customer_records.cpp
          database.cpp directory.cpp file_locks.cpp findings.cpp forwarding.cpp gaps.cpp identity.cpp
          journal.cpp listing.cpp listing_filters.cpp migrations.cpp mirror.cpp name_order.cpp payloads.cpp payments.cpp
          people.cpp place.cpp postgres.cpp postgres_session.cpp purge.cpp purged.cpp replies.cpp reported.cpp
          roll.cpp rows.cpp search.cpp settings.cpp spots.cpp sqlite.cpp sqlite_handle.cpp standings.cpp sync_state.cpp table_sql.cpp takings.cpp
          tallies.cpp transcripts.cpp usage.cpp values.cpp
  USES billhook_billing billhook_crypto Qt6::Sql
  HIDES billhook_stripe PkgConfig::zstd PkgConfig::libpq PkgConfig::sqlite)
