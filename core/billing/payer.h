#pragma once

#include <QDate>
#include <QString>

namespace billhook {

// How someone pays, and where they are. All of it is personal data.

/// A card, or another way to pay, such as a bank account.
struct Card {
    QString type{};  ///< Stripe's word, such as `card` or `sepa_debit`. Empty if nothing is known.
    QString brand{}; ///< Only a card has one.
    QString last4{};
    int expiryMonth = 0;
    int expiryYear = 0;

    /// The last day on which it works. Invalid if it does not expire, or was purged.
    QDate lastDay() const { return QDate(expiryYear, expiryMonth, 1).addMonths(1).addDays(-1); }
    bool operator==(const Card&) const = default;
};

struct Address {
    QString line1{};
    QString line2{};
    QString postalCode{};
    QString city{};
    QString state{};
    QString country{};

    bool operator==(const Address&) const = default;
};

} // namespace billhook
