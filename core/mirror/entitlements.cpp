#include "mirror/entitlements.h"

#include "billing/features.h"
#include "mirror/access.h"

#include <QCache>

namespace billhook {
namespace {

constexpr qsizetype mostKeptAnswers = 2000;

struct KeptAnswer {
    Entitlements entitlements{};
    std::pair<qint64, qint64> changeMark{};
    Instant from{};
    MaybeInstant until{};
};

} // namespace

Entitlements entitlementsOf(store::Database& db, const store::User& user, Instant now)
{
    // For each thread, because a change mark means something only to its own connection.
    thread_local QCache<std::pair<QString, QString>, KeptAnswer> answers(mostKeptAnswers);
    const auto mark = db.changeMark();
    const KeptAnswer* kept = answers.object({user.appId, user.id});
    if (kept && kept->changeMark == mark && now >= kept->from && (!kept->until || now < kept->until))
        return kept->entitlements;

    AccessReader reader(db, now);
    const App& app = requireApp(reader.apps(), user.appId);
    const Membership self{.owner = Owner{user.appId, user.id}};
    const Holdings held = reader.holdings(self);
    const QString tier = reader.access(self).tier;
    Entitlements fresh{tier, featuresOf(app, tier, held, reader.loader().catalog())};
    answers.insert({user.appId, user.id}, new KeptAnswer{fresh, mark, now, nextChange(held, now)});
    return fresh;
}

} // namespace billhook
