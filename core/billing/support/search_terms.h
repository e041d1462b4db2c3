#pragma once

#include <QDate>
#include <QStringList>

#include <optional>

namespace billhook {

// What people paste from a ticket into the search box.

struct Sender {
    QString name{};
    QString email{};
};

/// Reads `Ada Lovelace <ada@example.com>` and `mailto:ada@example.com`.
std::optional<Sender> senderIn(const QString& text);

/// What a text says about a payment. A payment must match all that is given.
struct PaymentTerms {
    QString last4{};
    QList<qint64> thousandths{}; ///< Of a major unit. `1,250` can be either of two amounts.
    QList<QDate> days{};         ///< `03/04/2026` can be either of two days.
    QString receipt{};
    QString rest{}; ///< The other words, which must be in the customer's name or email.
    /// It is one bare number, which can be a card's last digits or a whole amount.
    bool isBareNumber = false;

    bool isEmpty() const
    {
        return last4.isEmpty() && thousandths.isEmpty() && days.isEmpty() && receipt.isEmpty();
    }
};

/// A date with no year is the last such day up to `latest`.
PaymentTerms paymentTermsIn(const QString& text, QDate latest);

/// Whether a word of `text` begins with `word`, give or take one letter added, dropped, changed or swapped.
/// A short word must then be the whole word. Both are folded.
bool hasWithOneTypo(std::string_view text, std::string_view word);

} // namespace billhook
