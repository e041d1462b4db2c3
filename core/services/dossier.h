#pragma once

#include "billing/findings.h"
#include "billing/timeline.h"
#include "services/access.h"
#include "store/journal.h"
#include "store/rows.h"

#include <QUrl>

namespace billhook {

struct EventDetail {
    QString type{};
    QString objectId{};
    QString apiVersion{};
    store::Filed filed{};
    Moment moment{};
    QList<store::Arrival> arrivals{};
};

/// All that is worth showing about one id. Each part is filled where it applies.
struct Dossier {
    static constexpr qint64 longestTimeline = 200;

    QString id;
    Instant now;
    /// Both are empty for a customer that other objects name, but Stripe has not told of.
    std::optional<Object> object;
    std::optional<EventDetail> event;
    QJsonObject json; ///< Stripe's own: the newest version, or the event.
    QUrl stripeUrl;
    std::optional<store::AnyRow> row;
    store::CustomerLabel customer;
    Catalog catalog;

    QList<AccessReport> access; ///< For a customer: one for each app and user, the best first.
    QList<SubscriptionState> subscriptions;
    QList<Invoice> invoices; ///< Newest first.
    QList<Moment> timeline;  ///< Newest first.
    bool timelineIsCut = false;
    QList<Finding> findings;

    bool isCustomer() const { return !event && id == customer.id; }
};

bool isKnownId(store::Database& db, const QString& id);
/// Empty if nothing has that id.
std::optional<Dossier> dossierOf(store::Database& db, const QString& id, Instant now);

} // namespace billhook
