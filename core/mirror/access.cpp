#include "mirror/access.h"

#include "billing/features.h"
#include "billing/words/reasons.h"
#include "store/listing/rows.h"

namespace billhook {

const AccessReader::Account& AccessReader::account(const QString& customerId)
{
    if (const auto known = m_accounts.find(customerId); known != m_accounts.end())
        return known->second;
    const CustomerRecords records = m_loader.customer(customerId);
    return m_accounts[customerId] = {records, holdingsOf(records, m_loader.catalog(), m_now)};
}

Holdings AccessReader::holdingsOfUser(const store::User& user)
{
    Holdings all;
    for (const QString& customerId : store::candidateCustomers(m_db, user))
        all.addFrom(account(customerId).holdings, user.appId, user.id);
    all.addFrom(holdingsOf(m_loader.guest(user.id), m_loader.catalog(), m_now), user.appId, user.id);
    all.grants = store::grantsOf(m_db, user);
    return all;
}

Holdings AccessReader::holdings(const Membership& member)
{
    const Owner& owner = member.owner;
    if (owner.userId.isEmpty()) {
        Holdings own;
        own.addFrom(account(member.customerId).holdings, owner.appId, {});
        return own;
    }
    const std::pair key(owner.appId, owner.userId);
    if (!m_users.contains(key))
        m_users.insert(key, holdingsOfUser({owner.appId, owner.userId}));
    return m_users.value(key);
}

Access AccessReader::access(const Membership& member)
{
    return decideAccess(member.owner.appId, member.owner.userId, holdings(member), apps(), m_now);
}

AccessReport AccessReader::report(const Membership& member)
{
    const Holdings held = holdings(member);
    const Access decided = access(member);
    const App* app = findApp(apps(), decided.appId);
    return {decided, verdictOn(decided, held, apps()), reasonsFor(decided, held, m_loader.catalog()),
            app ? featuresOf(*app, decided.tier, held, m_loader.catalog()) : QJsonObject()};
}

QList<Membership> AccessReader::memberships(const QString& customerId)
{
    QList<Membership> members = account(customerId).holdings.memberships;
    std::ranges::stable_sort(members, std::greater(), [this](const Membership& member) {
        const Access has = access(member);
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
    return reader.report({.owner = {user.appId, user.id.trimmed()}});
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
