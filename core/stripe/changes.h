#pragma once

#include "billing/objects.h"
#include "stripe/request.h"

// The Stripe requests of the fixes that change or begin a subscription.
namespace billhook::stripe {

/// Always name the item: without its id, Stripe adds another. A new price needs the quantity too.
QJsonObject itemParams(const QString& itemId, const QString& priceId, std::optional<qint64> quantity);
/// Whether the item is metered in the way from before meters, whose usage goes when the item does.
bool hasUsageRecords(const QJsonObject& subscription, const QString& itemId);
QJsonObject itemRemoval(const QJsonObject& subscription, const QString& itemId);
/// Gives the item another price, and keeps its quantity.
QJsonArray itemReplacement(const QJsonObject& subscription, const SubscriptionItem& item, const Price& price);

struct Proration {
    Instant from{};
    bool restartsPeriod = false;
};

/// With a proration the change is billed at once, and a declined card leaves the subscription unchanged.
Request changeItems(const QString& subscriptionId, const QJsonArray& items,
                    const std::optional<Proration>& proration);
/// Charges a whole new period at once, and credits nothing of the old one.
Request restartWithItems(const QString& subscriptionId, const QJsonArray& items);
/// Bills nothing before `until`, from which the periods then count. It credits nothing.
Request extendTrial(const QString& subscriptionId, Instant until);
/// As extendTrial(), and credits what was paid for the time after `until`.
Request endPeriodEarly(const QString& subscriptionId, Instant until);
Request applyCoupon(const QString& subscriptionId, const QString& couponId);
/// `key` is `coupon` or `promotion_code`.
Request addDiscount(const Subscription& subscription, const QString& key, const QString& id);
/// Removes one of the subscription's discounts, or of one of its items', and keeps the others.
Request removeDiscount(const Subscription& subscription, const QString& discountId);
Request cancelAtPeriodEnd(const QString& subscriptionId, bool hasMixedPeriods);
/// Clears `cancel_at_period_end` or `cancel_at`, whichever was used. Stripe rejects both in one request.
Request undoCancellation(const Subscription& subscription);
Request cancelNow(const QString& subscriptionId);
/// For cancelAtPeriodEnd() and cancelNow(). `feedback` may be empty.
Request withCancellationDetails(Request cancelling, const QString& comment, const QString& feedback);
Request pauseCollection(const QString& subscriptionId, MaybeInstant until);
Request resumeCollection(const QString& subscriptionId);
Request pauseSubscription(const QString& subscriptionId);
bool hasFlexibleBilling(const QJsonObject& subscription);
bool isPaidByInvoice(const QJsonObject& subscription);
bool hasTrialOffer(const QJsonObject& subscription);
/// Only in flexible billing does it charge. In classic billing, its invoice must then be paid.
Request resumeSubscription(const QString& subscriptionId, bool isFlexible);

/// Previews the invoice that `change`, one of the requests above, would create, using the same parameters.
Request previewOf(const Request& change);
Request previewRenewal(const QString& subscriptionId);
/// The invoice items that wait for the customer's next invoice.
Request pendingItemsOf(const QString& customerId);
Request invoicesOfSubscription(const QString& subscriptionId, const QString& status = {});

/// A checkout of one recurring price, for a customer who belongs to no app.
Request createPlainCheckout(const QString& customerId, const Price& price, const QString& successUrl,
                            bool addsTax);

} // namespace billhook::stripe
