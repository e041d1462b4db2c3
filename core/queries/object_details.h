#pragma once

#include "billing/findings.h"
#include "billing/users_table.h"
#include "mirror/access.h"
#include "queries/customer_overview.h"
#include "queries/event_effect.h"
#include "queries/timeline.h"
#include "store/finance_summary.h"
#include "store/journal.h"
#include "store/listing/rows.h"

#include <QUrl>

namespace billhook {

struct EventDetail {
    QString type{};
    QString objectId{};
    QString apiVersion{};
    store::JournalRow journalRow{};
    TimelineItem moment{};
    QList<store::Arrival> arrivals{};
    QList<DeliveryAttempt> attempts{}; ///< Newest first.
    FieldChanges fields{};
    std::optional<QList<AccessEffect>> effects{};
};

struct InvoiceDetail {
    QList<Payment> payments{};
    QList<InvoiceAnomaly> anomalies{};
    store::StoredReview review{};
    QUrl page{}; ///< Stripe's hosted invoice page.
    QUrl pdf{};
};

/// What an app's own table said of one of a customer's users, when it was last read.
struct AppRow {
    UsersTable table{};
    std::optional<UserRow> row{};
    bool agrees = false;
};

/// Everything the detail views show about one id. Only the parts that apply are filled.
struct ObjectDetails {
    QString id;
    Instant now;
    /// `object`, `event`, `action` and `refusal` are all empty for a customer that other objects refer to but
    /// that Stripe has not sent.
    std::optional<Object> object;
    std::optional<EventDetail> event;
    std::optional<AuditEntry> action;
    std::optional<Refusal> refusal;
    std::optional<InvoiceDetail> invoice;
    QJsonObject json; ///< Stripe's JSON: the newest version, or the event.
    QUrl stripeUrl;
    QString link; ///< Its `billhook://` address.
    std::optional<store::AnyRow> row;
    store::CustomerLabel customer;
    Catalog catalog;

    QList<AccessReport> access; ///< For a customer: one for each app and user, the best first.
    QList<SubscriptionState> subscriptions;
    QList<Invoice> invoices;   ///< Newest first.
    CustomerOverview overview; ///< For a customer, and for one of their subscriptions or disputes.
    Timeline timeline;
    QList<Finding> findings;      ///< The one that best explains a complaint comes first.
    qsizetype othersAffected = 0; ///< How many other people have a finding of the first finding's kind.
    QList<AppRow> appRows;
    QList<UsageReport> usage; ///< Totals since `usageSince`.
    Instant usageSince;
    QList<AuditEntry> notes;

    bool isCustomer() const { return !event && id == customer.id; }
};

bool isKnownId(store::Database& db, const QString& id);
/// Empty if nothing has that id.
std::optional<ObjectDetails> objectDetailsOf(store::Database& db, const QString& id, Instant now);

} // namespace billhook
