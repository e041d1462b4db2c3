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

void rejudgeRow(store::Database& db, AccessReader& reader, const store::User& user, Instant now)
{
    const std::optional<UserRow> row = store::appRowOf(db, user);
    if (!isInDoubt(db, reader.holdings({.owner = Owner{user.appId, user.id}}), row))
        store::putRowFinding(db, user, judgeRow(reader, user, row), now);
}

void reviewRowFindings(store::Database& db, AccessReader& reader, const QString& customerId, Instant now)
{
    QList<store::User> users;
    for (const Finding& finding : store::rowFindings(db, customerId))
        users << store::User{finding.appId, finding.userId};
    for (const Membership& member : reader.account(customerId).holdings.memberships) {
        const store::User user{member.owner.appId, member.owner.userId};
        if (!users.contains(user) && store::hasRowFinding(db, user))
            users << user;
    }
    for (const store::User& user : std::as_const(users))
        rejudgeRow(db, reader, user, now);
}

} // namespace billhook
