#pragma once

#include "billing/access.h"
#include "billing/findings.h"
#include "billing/users_table.h"

// Whether a row of the app's own table gives its user what they pay for, and how to put it right.
namespace billhook {

/// Apps keep a tier's id or name, a plan's, or a price. Empty for any other word.
QString tierMeantBy(const QString& word, const App& app);

/// In the tier and the founder mark. The other columns give nothing by themselves.
QList<Difference> differencesIn(const UserRow& row, const App& app, const Access& access);

/// Whether the row gives more than `access` does. So does a word that means nothing here, for all we know.
bool givesMore(const UserRow& row, const App& app, const Access& access);

/// While it holds, what the user pays for is not known, and their row is never lowered.
bool hasUnknownPrice(const Holdings& holdings);

/// `row` is empty for a user whom the table lacks.
std::optional<Finding> findingInRow(const std::optional<UserRow>& row, const App& app, const Access& access,
                                    const Holdings& holdings);

/// How a table spells its values.
struct ColumnFormats {
    QStringList tiers{}; ///< Those in use, the commonest first.
    UserRow samples{};   ///< For a flag or a time: any value that its column holds, or could hold.
};

/// The cells that must change, with their new text. The id and the email are never among them.
UserRow correctionsTo(const UserRow& row, const App& app, const Access& access, const ColumnFormats& formats);

} // namespace billhook
