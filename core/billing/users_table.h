#pragma once

#include "base/names.h"

#include <QMap>
#include <QStringList>

// The app's own table of users: where it is, and which column means what.
namespace billhook {

enum class UserField { Id, Tier, Email, Customer, Subscription, Founder, PeriodEnd, GraceEnd };

template <>
struct Names<UserField> {
    static constexpr std::array all{
        "id",      "tier",       "email",    "stripe_customer_id", "stripe_subscription_id",
        "founder", "period_end", "grace_end"};
};

/// A column's name for each field that has one.
using ColumnMap = QMap<UserField, QString>;
/// The text of each mapped cell. A NULL is empty.
using UserRow = QMap<UserField, QString>;

/// `Current` also rewrites a row whenever its user's access changes.
enum class Writing { Off, Fixes, Current };

template <>
struct Names<Writing> {
    static constexpr std::array all{"off", "fixes", "current"};
};

struct UsersTable {
    QString appId{};
    QString source{}; ///< A `postgresql://` address without a password, or a file's path.
    QString table{};  ///< Empty for a CSV file.
    ColumnMap columns{};
    Writing writing = Writing::Off;

    bool isPostgres() const
    {
        return source.startsWith(u"postgresql://") || source.startsWith(u"postgres://");
    }
    bool isCsv() const { return table.isEmpty(); }
};

/// Recognises columns by their usual names. `byHand` overrides a field's column, with `-` for none. Throws an
/// Error if the id or the tier has no column, or has two candidates.
ColumnMap mapColumns(const QStringList& columns, const ColumnMap& byHand);

/// Counts the id and tier columns found (0 to 2), to tell a header row from a title row.
int keyColumnsIn(const QStringList& columns, const ColumnMap& byHand);

QMap<QString, QString> byName(const QMap<UserField, QString>& fields);
/// Throws an Error for an unknown field name.
QMap<UserField, QString> byField(const QMap<QString, QString>& names);

} // namespace billhook
