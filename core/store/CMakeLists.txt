billhook_target(billhook_store
  SOURCES
    app_rows.cpp app_table.cpp audit.cpp backups.cpp books.cpp copy.cpp customer_records.cpp database.cpp
    endpoint.cpp findings.cpp forwarding.cpp gaps.cpp identity.cpp journal.cpp mentions.cpp migrations.cpp
    mirror.cpp payloads.cpp payments.cpp people.cpp purge.cpp purged.cpp replies.cpp reported.cpp settings.cpp
    spots.cpp standings.cpp sync_state.cpp takings.cpp tallies.cpp transcript.cpp transcripts.cpp usage.cpp
    drivers/file_locks.cpp drivers/place.cpp drivers/postgres.cpp drivers/postgres_session.cpp
    drivers/sqlite.cpp drivers/sqlite_handle.cpp drivers/values.cpp
    listing/directory.cpp listing/listing.cpp listing/listing_filters.cpp listing/name_order.cpp
    listing/roll.cpp listing/rows.cpp listing/search.cpp listing/table_sql.cpp
  USES billhook_billing billhook_crypto Qt6::Sql
  HIDES billhook_stripe PkgConfig::zstd PkgConfig::libpq PkgConfig::sqlite)
