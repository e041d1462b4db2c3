#pragma once

#include "fixes/fix.h"

// What a form asks, before anything is asked of Stripe. These functions run inside a read transaction.
namespace billhook {

/// The options of a fix, as they stand for its subjects.
struct FixForm {
    QString whose{}; ///< Empty for several subjects.
    QMap<QString, Choices> choices{};
    /// The value that an option opens with, where that is not its first choice. It may be empty.
    QMap<QString, QString> openings{};
    QStringList currencies{}; ///< Those that an amount would be in. Empty if unknown.
    QStringList leftOut{};    ///< The options that apply to none of the subjects.
};

FixForm formFor(store::Database& db, const FixRequest& request, Instant now);
/// For one fix on several subjects. A list has what any of them can choose.
FixForm formFor(store::Database& db, const QList<FixRequest>& requests, Instant now);

/// The distinct currencies that the requests' subjects are billed or were paid in.
QStringList currenciesOf(store::Database& db, const QList<FixRequest>& requests, Instant now);
/// Minor units mean another sum in each currency.
Error errorForSeveral(const QStringList& currencies);

} // namespace billhook
