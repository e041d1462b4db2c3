#include "billing/users_table.h"

#include "base/error.h"

namespace billhook {
namespace {

const QMap<UserField, QStringList>& usualColumns()
{
    static const QMap<UserField, QStringList> names{
        {UserField::Id, {"id", "user_id"}},
        {UserField::Tier, {"tier", "plan", "subscription_tier"}},
        {UserField::Email, {"email", "email_address"}},
        {UserField::Customer, {"stripe_customer_id"}},
        {UserField::Subscription, {"stripe_subscription_id"}},
        {UserField::Founder, {"is_founder", "founder", "founder_status"}},
        {UserField::PeriodEnd,
         {"current_period_end", "period_end", "subscription_period_end", "stripe_current_period_end",
          "subscription_current_period_end"}},
        {UserField::GraceEnd,
         {"grace_until", "grace_end", "grace_ends_at", "grace_period_end", "grace_period_ends_at"}}};
    return names;
}

/// `User ID`, `userId` and `user_id` are one name.
QString bareName(const QString& name)
{
    return name.toCaseFolded().removeIf([](QChar c) { return !c.isLetterOrNumber(); });
}

QStringList columnsFor(UserField field, const QStringList& columns, const ColumnMap& byHand)
{
    const bool isChosen = byHand.contains(field);
    if (isChosen && columns.count(byHand[field]) == 1)
        return {byHand[field]};
    QStringList wanted = isChosen ? QStringList{byHand[field]} : usualColumns()[field];
    std::ranges::transform(wanted, wanted.begin(), bareName);
    QStringList found = columns;
    found.removeIf([&](const QString& column) {
        return bareName(column).isEmpty() || !wanted.contains(bareName(column))
               || (!isChosen && byHand.values().contains(column));
    });
    return found;
}

} // namespace

ColumnMap mapColumns(const QStringList& columns, const ColumnMap& byHand)
{
    ColumnMap map;
    for (const UserField field : usualColumns().keys()) {
        const bool isKey = field == UserField::Id || field == UserField::Tier;
        if (!isKey && byHand.value(field) == u"-")
            continue;
        const QStringList found = columnsFor(field, columns, byHand);
        if (found.size() > 1)
            throw Error(Text::tr("%1 could be any of the columns %2. Map it by hand, as in %1=%3.")
                            .arg(nameOf(field), found.join(", "), found.last()));
        if (found.isEmpty() && (isKey || byHand.contains(field)))
            throw Error(
                Text::tr("No column is named %1. The columns are: %2. Map one by hand, as in %3=NAME.")
                    .arg(byHand.value(field, usualColumns()[field].join(Text::tr(" or "))),
                         columns.mid(0, 40).join(", ").left(1000), nameOf(field)));
        if (!found.isEmpty() && map.values().contains(found.first()))
            throw Error(Text::tr("The column %1 is mapped twice.").arg(found.first()));
        if (!found.isEmpty())
            map[field] = found.first();
    }
    return map;
}

int keyColumnsIn(const QStringList& columns, const ColumnMap& byHand)
{
    return (columnsFor(UserField::Id, columns, byHand).isEmpty() ? 0 : 1)
           + (columnsFor(UserField::Tier, columns, byHand).isEmpty() ? 0 : 1);
}

QMap<QString, QString> byName(const QMap<UserField, QString>& fields)
{
    QMap<QString, QString> names;
    for (auto field = fields.begin(); field != fields.end(); ++field)
        names[nameOf(field.key())] = *field;
    return names;
}

QMap<UserField, QString> byField(const QMap<QString, QString>& names)
{
    const auto& all = Names<UserField>::all;
    QMap<UserField, QString> fields;
    for (auto name = names.begin(); name != names.end(); ++name) {
        const std::optional<UserField> field = named<UserField>(name.key());
        if (!field)
            throw Error(Text::tr("\"%1\" is not a field of a users table. The fields are: %2.")
                            .arg(name.key(), QStringList(all.begin(), all.end()).join(", ")));
        fields[*field] = *name;
    }
    return fields;
}

} // namespace billhook
