#include "mirror/access.h"

#include "billing/features.h"
#include "billing/sales/selling.h"
#include "billing/words/reasons.h"
#include "store/listing/rows.h"

namespace billhook {

MemberKey keyOf(const Membership& member)
{
    const Owner& owner = member.owner;
    return {owner.appId, owner.userId, owner.userId.isEmpty() ? member.customerId : QString()};
}

const AccessReader::Account& AccessReader::account(const QString& customerId)
{
    if (const auto known = m_accounts.find(customerId); known != m_accounts.end())
        return known->second;
    const CustomerRecords records = m_loader.customer(customerId);
    const Holdings holdings = holdingsOf(records, m_loader.catalog(), m_now);
    return m_accounts.emplace(customerId, Account{records, holdings, HoldingsByOwner(holdings)})
        .first->second;
}

Holdings AccessReader::holdingsOfUser(const store::User& user)
{
    Holdings all;
    for (const QString& customerId : store::candidateCustomers(m_db, user))
        account(customerId).byOwner.addTo(all, user.appId, user.id);
    HoldingsByOwner(holdingsOf(m_loader.guest(user), m_loader.catalog(), m_now))
        .addTo(all, user.appId, user.id);
    all.grants = store::grantsOf(m_db, user);
    return all;
}

const AccessReader::Standing& AccessReader::standingOf(const Membership& member)
{
    if (const auto known = m_standings.find(keyOf(member)); known != m_standings.end())
        return known->second;
    const Owner& owner = member.owner;
    Holdings held;
    if (owner.userId.isEmpty())
        account(member.customerId).byOwner.addTo(held, owner.appId, {});
    else
        held = holdingsOfUser({owner.appId, owner.userId});
    return m_standings[keyOf(member)] = {held, decideAccess(owner.appId, owner.userId, held, apps(), m_now)};
}

Holdings AccessReader::holdings(const Membership& member)
{
    return standingOf(member).holdings;
}

Access AccessReader::access(const Membership& member)
{
    return standingOf(member).access;
}

AccessReport AccessReader::report(const Membership& member)
{
    const Holdings held = holdings(member);
    const Access decided = access(member);
    const App* app = findApp(apps(), decided.appId);
    return {decided, verdictOn(decided, held, apps()), reasonsFor(decided, held, m_loader.catalog()),
            app ? featuresOf(*app, decided.tier, held, m_loader.catalog()) : QJsonObject(),
            held.pendingPaymentFor() != nullptr};
}

QList<Membership> AccessReader::memberships(const QString& customerId)
{
    QList<Membership> members = account(customerId).holdings.memberships;
    std::ranges::stable_sort(members, std::greater(), [this](const Membership& member) {
        const Access& has = standingOf(member).access;
        const App* app = findApp(apps(), has.appId);
        return std::tuple(givesAccess(has.state), has.state != State::None,
                          app ? app->tierRank(has.tier) : -1);
    });
    return members;
}

AccessReport accessOfUser(store::Database& db, const store::User& user, Instant now)
{
    AccessReader reader(db, now);
    requireApp(reader.apps(), user.appId);
    if (user.id.trimmed().isEmpty())
        throw InvalidInput(Text::tr("The user id is empty."));
    requireExactUserId(user.id);
    return reader.report({.owner = {user.appId, user.id}});
}

AccessReport accessOfCustomer(store::Database& db, const QString& customerId, const QString& appId,
                              Instant now)
{
    if (store::rowsOf(db, store::Table::Customers, {customerId}).isEmpty())
        throw InvalidInput(Text::tr("There is no customer %1 in this workspace.").arg(customerId));
    AccessReader reader(db, now);
    if (!appId.isEmpty())
        requireApp(reader.apps(), appId);
    for (const Membership& member : reader.memberships(customerId)) {
        if (appId.isEmpty() || member.owner.appId == appId)
            return reader.report(member);
    }
    AccessReport nothing = reader.report({customerId, {.appId = appId}});
    nothing.access.customerId = customerId;
    return nothing;
}

} // namespace billhook
