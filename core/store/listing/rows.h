#pragma once

#include "billing/audit_entry.h"
#include "billing/journal_entry.h"
#include "billing/revenue/review.h"
#include "billing/subscription_state.h"
#include "billing/support/payment_status.h"
#include "store/deliveries/delivery_attempt.h"
#include "store/listing/listing.h"

// The rows of the tables.
namespace billhook::store {

struct CustomerLabel {
    QString id{};
    QString name{};
    QString email{};

    /// The best available display name for the customer.
    QString text() const;
};

/// The stored summary of a customer or subscription.
struct AccessColumns {
    QString appId{};
    QString userId{};
    QString tier{};
    std::optional<State> state{}; ///< Empty until the summary is first computed.
    bool isFounder = false;
    std::optional<Money> planPrice{};
    MaybeInstant periodEnd{};
    QString interval{};
    qint64 intervalCount = 1;
    QString product{}; ///< The name of the plan's product at Stripe.
    Card card{};
    MaybeInstant endsAt{};
};

struct CustomerRow {
    QString id{};
    CustomerLabel customer{};
    MaybeInstant created{};
    AccessColumns summary{};
    bool deleted = false;
    qint64 apps = 0;
    bool isDisputed = false; ///< One of their payments has an open dispute.
};

struct SubscriptionRow {
    QString id{};
    CustomerLabel customer{};
    MaybeInstant created{};
    AccessColumns summary{};
    QString status{};
    QString priceId{};
    std::optional<qint64> quantity{};
};

struct PaymentRow {
    QString id{};
    CustomerLabel customer{};
    MaybeInstant created{};
    Money amount{};
    PaymentStatus status = PaymentStatus::Succeeded;
    qint64 refunded = 0;
    MaybeInstant refundedAt{};
    QString declineCode{};
    QString invoiceId{}; ///< The first, if it paid several.
    QString invoiceNumber{};
    MaybeInstant respondBy{}; ///< While its dispute awaits a response.
    Card card{};
    QString receiptNumber{};
};

struct DisputeRow {
    QString id{};
    CustomerLabel customer{};
    MaybeInstant created{};
    Money amount{};
    QString status{};
    QString reason{};
    MaybeInstant respondBy{};
    QString chargeId{};
    MaybeInstant chargedAt{};
};

struct InvoiceRow {
    QString id{};
    CustomerLabel customer{};
    MaybeInstant created{};
    QString subscriptionId{};
    QString number{};
    QString status{};
    bool deleted = false;
    QString currency{};
    qint64 total = 0;
    qint64 amountDue = 0;
    qint64 amountRemaining = 0;
    MaybeInstant dueDate{};
    MaybeInstant finalizedAt{};
    qint64 tax = 0;
    qint64 amountPaid = 0;
    std::optional<PaymentStatus> reversal{};
    Review review{};
    QList<InvoiceAnomaly> anomalies{};
};

struct EventRow {
    QString id{};
    CustomerLabel customer{};
    MaybeInstant created{};
    QString type{};
    QString objectId{};
    Outcome outcome = Outcome::Applied;
    QString note{};
    qint64 deliveries = 0;
    MaybeInstant received{};
};

struct AuditRow {
    QString id{};
    CustomerLabel customer{};
    MaybeInstant created{};
    AuditEntry entry{};
};

struct RefusalRow {
    QString id{};
    CustomerLabel customer{}; ///< Always empty.
    MaybeInstant created{};
    Refusal refusal{};
};

using AnyRow = std::variant<CustomerRow, SubscriptionRow, PaymentRow, DisputeRow, InvoiceRow, EventRow,
                            AuditRow, RefusalRow>;

const QString& idOf(const AnyRow& row);

/// The rows in the order of `ids`. Ids that the table lacks are skipped.
QList<AnyRow> rowsOf(Database& db, Table table, const QStringList& ids);

} // namespace billhook::store
