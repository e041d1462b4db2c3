#pragma once

#include "base/instant.h"
#include "base/money.h"
#include "base/names.h"
#include "billing/kind.h"
#include "billing/payer.h"

#include <QJsonObject>
#include <QList>
#include <QMap>

#include <variant>

// Stripe's objects as the rules see them, the same for every API version.
namespace billhook {

enum class Mode { Test, Live };
template <>
struct Names<Mode> {
    static constexpr std::array all{"test", "live"};
};

/// Where a version came from.
struct Stamp {
    QString eventId{}; ///< Empty unless the version came in an event.
    MaybeInstant at{}; ///< Empty for a bare object from a file.

    bool operator==(const Stamp&) const = default;
};

/// The fields common to all kinds of object. Kinds that no billing rule inspects have only these.
struct Record {
    Kind kind = Kind::Product;
    QString id;
    QString customerId;
    /// The parent object: an invoice's or checkout's subscription, a price's product, a charge's or refund's
    /// payment, a credit note's invoice, a dispute's charge.
    QString parentId;
    QString appId;  ///< As named in its own metadata.
    QString userId; ///< Its metadata's `user_id` or `userId`, for logs. An app may go by other keys.
    QMap<QString, QString> metadata; ///< Only of the kinds that can name a user.
    QString status;
    MaybeInstant created;
    bool deleted = false;
    bool partial = false; ///< Stripe truncated the object's list of items or lines.
    Stamp stamp;

    bool operator==(const Record&) const = default;
};

struct Product : Record {
    QString name;
    QString description;
    QString tier;
    bool active = true;

    bool operator==(const Product&) const = default;
};

/// Amounts here are Stripe's decimal text, in minor units, and empty for none.
struct PriceTier {
    std::optional<qint64> upTo{};
    QString unit{};
    QString flat{};

    bool operator==(const PriceTier&) const = default;
};

struct Pricing {
    QString unit{};
    QList<PriceTier> tiers{};

    bool operator==(const Pricing&) const = default;
};

struct Price : Record {
    QString lookupKey;
    QString currency;
    std::optional<qint64> unitAmount; ///< Empty for tiers and for fractions of a cent.
    QString interval;                 ///< Empty for a one-time price.
    qint64 intervalCount = 1;
    bool active = true;
    bool metered = false;
    bool isFounder = false;
    QJsonObject flags;              ///< Feature flags that the price sets.
    QMap<QString, qint64> addOns;   ///< What each unit adds to a feature.
    QMap<QString, Pricing> pricing; ///< By currency. Tiers and other currencies come only with an API read.
    bool isTiered = false;
    bool isGraduated = false;
    qint64 divideBy = 1; ///< The quantity is billed in packs of this size.
    bool roundsUp = false;

    const QString& productId() const { return parentId; }
    /// False also for a stub, of which nothing but the id is known.
    bool isOneTime() const { return interval.isEmpty() && !currency.isEmpty(); }
    bool operator==(const Price&) const = default;
};

struct Coupon : Record {
    QString name;
    bool isOnce = false;
    int months = 0; ///< How long a repeating coupon lasts.
    QString percentOff;
    QMap<QString, qint64> amountsOff; ///< By currency.
    QStringList products;             ///< The products that the coupon applies to. Empty for all.

    bool operator==(const Coupon&) const = default;
};

struct PromotionCode : Record {
    QString code;
    bool active = true;

    const QString& couponId() const { return parentId; }
    bool operator==(const PromotionCode&) const = default;
};

struct Discount : Record {
    QString couponId;
    QString promotionCodeId;
    std::optional<Coupon> coupon;
    MaybeInstant start;
    MaybeInstant end;
    bool isCustomers = false; ///< The discount applies to the whole customer.

    bool operator==(const Discount&) const = default;
};

struct Customer : Record {
    QString name;
    QString email;
    Address address;
    QString defaultMethodId;
    Money balance; ///< Negative for credit. It has no currency until the customer is first billed.

    bool operator==(const Customer&) const = default;
};

/// One that was detached has no customer.
struct PaymentMethod : Record {
    Card card;

    bool operator==(const PaymentMethod&) const = default;
};

struct TaxId : Record {
    QString type;
    QString value;
    QString verification;

    bool operator==(const TaxId&) const = default;
};

struct Period {
    MaybeInstant start{};
    MaybeInstant end{};

    bool operator==(const Period&) const = default;
};

struct SubscriptionItem {
    QString id{};
    Price price{};
    std::optional<qint64> quantity{};
    Period period{};
    QStringList discountIds{};

    bool operator==(const SubscriptionItem&) const = default;
};

struct Subscription : Record {
    QList<SubscriptionItem> items;
    QString currency;
    QString latestInvoiceId;
    QString scheduleId;
    QString defaultMethodId;
    QStringList discountIds;
    MaybeInstant cancelAt;
    MaybeInstant endedAt;
    MaybeInstant trialEnd;
    bool cancelAtPeriodEnd = false;
    bool collectionPaused = false;
    MaybeInstant collectionResumesAt;
    bool isPaidByInvoice = false; ///< Stripe sends each invoice, and charges no card.

    bool operator==(const Subscription&) const = default;
};

struct InvoiceLine {
    QString description;
    QString priceId;
    QString itemId;
    std::optional<qint64> quantity;
    qint64 amount = 0;
    Period period;
    bool proration = false;
    QMap<QString, qint64> discounts; ///< The amount that each discount took off, by discount id.

    bool operator==(const InvoiceLine&) const = default;
};

struct Invoice : Record {
    QString number;
    QString billingReason;
    QString currency;
    qint64 subtotal = 0;
    qint64 discount = 0;
    qint64 tax = 0;
    qint64 addedTax = 0;     ///< The part of `tax` that prices do not include.
    qint64 otherAmounts = 0; ///< Shipping, less billing credits.
    qint64 total = 0;
    /// Taken from the customer's balance. Negative if added to it, or if it was owed from before.
    qint64 creditApplied = 0;
    qint64 amountDue = 0;
    qint64 amountPaid = 0;
    qint64 amountRemaining = 0;
    qint64 attempts = 0;
    MaybeInstant dueDate;
    MaybeInstant finalizedAt;
    MaybeInstant paidAt;
    MaybeInstant voidedAt;
    MaybeInstant writtenOffAt;
    MaybeInstant nextAttempt;
    QString paymentId; ///< Only in the older API.
    QStringList discountIds;
    QList<InvoiceLine> lines;

    const QString& subscriptionId() const { return parentId; }
    Money money(qint64 minor) const { return {minor, currency}; }
    bool isPaid() const { return status == u"paid"; }
    bool isFirst() const { return billingReason == u"subscription_create"; }
    bool isForChange() const { return billingReason == u"subscription_update"; }
    bool isRenewal() const { return billingReason == u"subscription_cycle"; }
    /// Not paid, void or deleted.
    bool isOwed() const { return !isPaid() && status != u"void" && !deleted; }
    bool operator==(const Invoice&) const = default;
};

struct CheckoutLine {
    Price price{};
    qint64 quantity = 1;

    bool operator==(const CheckoutLine&) const = default;
};

struct Checkout : Record {
    QString mode;
    QString paymentStatus;
    QString paymentId;
    QString clientReference;
    QString tier;
    QString plan;
    QString pack;
    qint64 quantity = 1;       ///< As named in its metadata.
    QList<CheckoutLine> lines; ///< Only an API read gives them.
    std::optional<qint64> total;
    QString currency;
    bool hasInvoice = false;
    MaybeInstant expiresAt;
    bool isFounder = false;

    const QString& subscriptionId() const { return parentId; }
    bool isPaid() const
    {
        return status == u"complete" && (paymentStatus == u"paid" || paymentStatus == u"no_payment_required");
    }
    bool isOneTime() const { return mode == u"payment"; }
    /// True also after the payment has failed, since Stripe leaves the session as it is.
    bool awaitsPayment() const { return status == u"complete" && paymentStatus == u"unpaid"; }
    bool operator==(const Checkout&) const = default;
};

/// A charge, refund, credit note, dispute or invoice payment.
struct Payment : Record {
    Money amount;
    qint64 amountRefunded = 0;
    /// For a charge: what was authorized and never captured, if `amountRefunded` may include it.
    qint64 uncaptured = 0;
    QString invoiceId;
    /// The payment intent, or the charge where there is none. For an older credit note, its refund.
    QString paymentId;
    MaybeInstant at;
    MaybeInstant voidedAt;
    /// For a credit note: the part that lowered the amount owed, and the part that was refunded.
    qint64 beforePayment = 0;
    qint64 refundedPart = 0;
    /// For a charge: what paid it, and its receipt.
    QString methodId;
    Card card;
    QString receiptNumber;
    bool wasDisputed = false;
    QString reason;         ///< Stripe's code for why a charge was declined, or why a dispute was opened.
    MaybeInstant respondBy; ///< For a dispute.

    bool operator==(const Payment&) const = default;
};

using Object = std::variant<Record, Product, Price, Coupon, PromotionCode, Discount, Customer, PaymentMethod,
                            TaxId, Subscription, Invoice, Checkout, Payment>;

const Record& recordOf(const Object& object);
Record& recordOf(Object& object);

} // namespace billhook
