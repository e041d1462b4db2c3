#include "mirror/row_findings.h"

#include "store/app_rows.h"
#include "store/reported.h"

namespace billhook {

bool isInDoubt(store::Database& db, const Holdings& holdings, const std::optional<UserRow>& row)
{
    static const QList<Kind> telling{Kind::Subscription, Kind::Invoice, Kind::Checkout};
    QStringList customers{row.value_or(UserRow()).value(UserField::Customer)};
    for (const Membership& member : holdings.memberships)
        customers << member.customerId;
    customers.removeAll(QString());
    customers.removeDuplicates();
    return std::ranges::any_of(customers, [&](const QString& customerId) {
        return std::ranges::any_of(store::stripeFindings(db, customerId), [](const Finding& finding) {
            return telling.contains(finding.objectKind);
        });
    });
}

std::optional<Finding> judgeRow(AccessReader& reader, const store::User& user,
                                const std::optional<UserRow>& row)
{
    const App* app = findApp(reader.apps(), user.appId);
    const Membership self{.owner = Owner{user.appId, user.id}};
    return app ? findingInRow(row, *app, reader.access(self), reader.holdings(self)) : std::nullopt;
}

std::optional<RowVerdict> rejudgeRow(store::Database& db, AccessReader& reader, const store::User& user)
{
    const std::optional<UserRow> row = store::appRowOf(db, user);
    if (isInDoubt(db, reader.holdings({.owner = Owner{user.appId, user.id}}), row))
        return std::nullopt;
    return RowVerdict{user, row, judgeRow(reader, user, row)};
}

void storeVerdict(store::Database& db, const RowVerdict& verdict, Instant now)
{
    if (store::appRowOf(db, verdict.user) == verdict.row)
        store::putRowFinding(db, verdict.user, verdict.finding, now);
}

QList<store::User> usersWithRowFindings(store::Database& db, AccessReader& reader, const QString& customerId)
{
    QList<store::User> users;
    for (const Finding& finding : store::rowFindings(db, customerId))
        users << store::User{finding.appId, finding.userId};
    for (const Membership& member : reader.account(customerId).holdings.memberships) {
        if (const store::User user{member.owner.appId, member.owner.userId}; store::hasRowFinding(db, user))
            users << user;
    }
    return users;
}

} // namespace billhook
