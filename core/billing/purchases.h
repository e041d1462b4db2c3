#pragma once

#include "billing/ownership.h"

namespace billhook {

/// A pack or a lifetime plan, from a paid one-time Checkout Session.
struct Purchase {
    enum class Reversal { None, Refunded, DisputeLost };

    Checkout checkout{};
    Owner owner{};
    QString packId{}; ///< It may be one that the app does not list.
    QString planId{};
    QString tier{}; ///< Of the plan. Empty for a pack.
    bool isFounder = false;
    qint64 quantity = 1;
    Reversal reversal = Reversal::None;

    bool stands() const { return reversal == Reversal::None; }
    bool givesTier() const { return stands() && !tier.isEmpty(); }
};

/// What the checkout's lines hold, or what its metadata names. Empty for anything else that the account
/// sells. `payments` are the charges, refunds and disputes of its payment.
QList<Purchase> purchasesIn(const Checkout& checkout, const Owner& owner, const QList<Payment>& payments,
                            const Catalog& catalog);

} // namespace billhook
