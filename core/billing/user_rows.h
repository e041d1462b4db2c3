#pragma once

#include "billing/access.h"
#include "billing/findings.h"
#include "billing/users_table.h"

// Whether a row of the app's own table gives its user what they pay for, and how to put it right.
namespace billhook {

/// The tier id for a cell that holds a tier's or plan's id or name, or a price id. Empty for an unknown word.
QString tierMeantBy(const QString& word, const App& app);
/// Whether the cell names a tier or a state, as opposed to holding free text.
bool isTierWord(const QString& word, const App& app);

/// Compares only the tier and the founder flag, since the other columns give no access by themselves.
QList<Difference> differencesIn(const UserRow& row, const App& app, const Access& access);

/// Whether the row gives more than `access` does. An unknown tier word is assumed to give more.
bool givesMore(const UserRow& row, const App& app, const Access& access);

/// While this is true, what the user pays for is not known, and their row is never downgraded.
bool hasUnknownPrice(const Holdings& holdings);

/// Who is credited with a payment of the customer that may be for this app, other than this user in this app.
/// A row that names such a customer is never downgraded, since the row may be the one that is right.
std::optional<Owner> otherPayerIn(const Holdings& ofCustomer, const QString& appId, const QString& userId);

/// `row` is empty for a user whom the table lacks.
std::optional<Finding> findingInRow(const std::optional<UserRow>& row, const App& app, const Access& access,
                                    const Holdings& holdings);

/// How an app's users table formats its values.
struct ColumnFormats {
    QStringList tiers{}; ///< The tier words in use, most common first.
    UserRow samples{};   ///< For a flag or a time: any value that its column holds, or could hold.
};

/// The cells that must change, with their new text. The id and the email are never among them.
UserRow correctionsTo(const UserRow& row, const App& app, const Access& access, const ColumnFormats& formats);

} // namespace billhook
