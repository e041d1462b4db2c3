#pragma once

#include "billing/objects.h"

#include <QHash>
#include <QSet>

namespace billhook {

/// An `invoice.payment_failed` event.
struct FailedAttempt {
    qint64 attempt = 0;
    Stamp stamp{};
};

/// Everything known of one Stripe customer. Checkouts paid as a guest come as records with no id.
struct CustomerRecords {
    QString id;
    std::optional<Customer> customer; ///< Empty until the customer object itself is mirrored.
    QList<Subscription> subscriptions;
    QList<Invoice> invoices;
    QList<Checkout> checkouts;
    QList<Payment> payments; ///< The charges, refunds and disputes of the customer's one-time checkouts.

    /// Every version, newest first, of the subscriptions whose rules need more than the newest.
    QHash<QString, QList<Subscription>> histories;
    /// By invoice id, for the invoices that are still owed.
    QHash<QString, QList<FailedAttempt>> failures;
    /// The completed checkouts whose delayed payment failed. Only an event tells.
    QSet<QString> failedCheckouts;

    /// By app: the user to whom an operator linked this customer.
    QHash<QString, QString> links;
    /// By app: the user whose row in the app's own table names this customer.
    QHash<QString, QString> tableLinks;
    /// By app: the app's known users who have this customer's email.
    QHash<QString, QStringList> usersWithEmail;

    bool isDeleted() const { return customer && customer->deleted; }
};

/// By subscription id: the records with only that subscription, and its invoices and checkouts. A rule about
/// one subscription then costs the same however many the customer has.
QHash<QString, CustomerRecords> splitBySubscription(const CustomerRecords& records);

/// A tier that an operator gave, apart from anything in Stripe.
struct Grant {
    QString appId{};
    QString userId{};
    QString tier{};
    Instant created{};
    Instant until{};
    QString reason{};
};

} // namespace billhook
