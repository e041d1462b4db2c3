#include "store/schema.h"

#include <array>
#include <string_view>

namespace billhook::store {
namespace {

constexpr auto nothing = nullptr;
constexpr auto everything = "INSERT, UPDATE, DELETE";
constexpr auto impersonal = nullptr;
constexpr auto purgedWithJournal = nullptr;
constexpr auto purgedWithAudit = nullptr;
constexpr auto withoutCustomer = "customer_id NOT IN (SELECT id FROM customers)";

constexpr auto describedTables = std::to_array<StoredTable>({
    // What came in. Support can add to the journal, but never take from it.
    {"payloads", "INSERT", "UPDATE (body)", purgedWithJournal},
    {"journal",
     "INSERT, UPDATE (payload_id, type, created, object_id, customer_id, kind, rank_final, rank_stage, "
     "outcome, note)",
     nothing, impersonal},
    {"deliveries", "INSERT", nothing, impersonal},
    {"transcripts", everything, nothing, purgeDeliveryAttempts},
    {"refusals", everything, nothing, impersonal},

    // The mirror, and what is derived from it.
    {"objects", everything, nothing, purgedWithJournal,
     "NOT EXISTS (SELECT 1 FROM journal WHERE object_id = objects.id AND kind = objects.kind)"},
    {"subscriptions", everything, nothing, purgeSubscriptionCards,
     "id NOT IN (SELECT id FROM objects WHERE kind = 'subscription')"},
    {"invoices", everything, nothing, impersonal,
     "id NOT IN (SELECT id FROM objects WHERE kind = 'invoice')"},
    {"payments", everything, nothing, impersonal, "id NOT IN (SELECT id FROM objects)"},
    {"charges", everything, nothing, purgedWithJournal, "id NOT IN (SELECT id FROM objects)"},
    {"disputes", everything, nothing, impersonal, "id NOT IN (SELECT id FROM objects)"},
    {"metadata_prints", everything, nothing, purgedWithJournal, "object_id NOT IN (SELECT id FROM objects)"},
    {"lookup_keys", everything, nothing, impersonal},
    {"customers", everything, nothing, purgeCustomerCard,
     "id NOT IN (SELECT customer_id FROM links) "
     "AND NOT EXISTS (SELECT 1 FROM journal WHERE customer_id = customers.id AND kind IS NOT NULL)"},
    {"memberships", everything, nothing, impersonal, withoutCustomer},
    {"dependencies", everything, nothing, impersonal, withoutCustomer},
    {"findings", everything, nothing, impersonal, withoutCustomer},
    {"exceptions", everything, nothing, impersonal, withoutCustomer},
    {"mrr_spans", everything, nothing, impersonal, withoutCustomer},
    {"stripe_findings", everything, nothing, purgeStripeFindings},

    // The apps' users, and their own tables.
    {"app_users", everything, nothing, purgeUserEmails},
    {"users_tables", nothing, everything, impersonal},
    {"app_rows", everything, nothing, purgeAppRows},
    {"table_links", everything, nothing, impersonal},
    {"rows_to_keep", everything, nothing, impersonal},
    {"row_findings", everything, nothing, purgeRowFindings},

    // What staff entered and did.
    {"grants", "INSERT, UPDATE", nothing, purgeGrantReasons},
    {"links", everything, nothing, impersonal},
    {"checkout_customers", everything, nothing, impersonal},
    {"dismissals", everything, nothing, impersonal},
    {"saved_filters", everything, nothing, impersonal},
    {"reviews", everything, nothing, impersonal},
    {"unsettled", everything, nothing, impersonal},
    {"outcome_notices", "INSERT", nothing, impersonal},
    {"audit", "INSERT", "UPDATE (reason, details)", purgedWithAudit},
    {"audit_endings", "INSERT", "UPDATE (message)", purgedWithAudit},
    {"purges", nothing, "INSERT", impersonal},
    {"purged_users", nothing, "INSERT", impersonal},
    {"purge_marks", "INSERT", nothing, impersonal},

    // The billing API.
    {"usage_reports", "INSERT, UPDATE", nothing, impersonal},
    {"replies", everything, nothing, purgeReplies},
    {"spot_holds", everything, nothing, impersonal},
    {"tallies", everything, nothing, impersonal},

    // Forwarding. Admins decide where data is sent.
    {"endpoints", "UPDATE (problem, outages, due, delivered, given_up)", everything, impersonal},
    {"forwards", everything, nothing, purgeForwards},

    // The workspace itself. postgresql-roles.sql says which settings each role may change.
    {"settings", "INSERT, UPDATE", nothing, impersonal},
    {"mirrored_kinds", "INSERT, UPDATE", nothing, impersonal},
    {"backups", "INSERT", nothing, impersonal},
});

constexpr bool isDescribed(std::string_view name)
{
    return std::ranges::count(describedTables, name, &StoredTable::name) == 1;
}

// The build writes a static_assert(isDescribed("…")) for each table that resources/migrations creates.
#include "migrated_tables.inc"

} // namespace

std::span<const StoredTable> storedTables()
{
    return describedTables;
}

} // namespace billhook::store
