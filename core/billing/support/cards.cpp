#include "billing/support/cards.h"

namespace billhook {

std::optional<Card> cardToCharge(const Wallet& wallet, const Subscription* subscription)
{
    if (subscription && subscription->isPaidByInvoice)
        return std::nullopt;
    const QString& id = subscription && !subscription->defaultMethodId.isEmpty()
                            ? subscription->defaultMethodId
                            : wallet.defaultMethodId;
    // A saved card comes first, since its expiry may have been updated after it last paid.
    for (const QList<PaymentMethod>& methods : {wallet.saved, wallet.used}) {
        const auto found = std::find_if(methods.rbegin(), methods.rend(), [&](const PaymentMethod& method) {
            return id.isEmpty() || method.id == id;
        });
        if (found != methods.rend())
            return found->card;
    }
    return std::nullopt;
}

CardExpiry expiryOf(const Card& card, Instant now)
{
    if (!card.lastDay().isValid())
        return CardExpiry::Later;
    const QDate today = toUtc(now).date();
    const qint64 months = (qint64(card.expiryYear) - today.year()) * 12 + card.expiryMonth - today.month();
    if (months < 0)
        return CardExpiry::Expired;
    if (months == 0)
        return CardExpiry::ThisMonth;
    return months == 1 ? CardExpiry::NextMonth : CardExpiry::Later;
}

} // namespace billhook
