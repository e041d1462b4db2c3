#include "store/mirrored_kinds.h"

namespace billhook::store {
namespace {

struct KindProgress {
    std::optional<qint64> rereadUpTo = 0;
    bool isListed = false;
};

QHash<QString, KindProgress> progressByKind(Database& db)
{
    QHash<QString, KindProgress> progress;
    db.each("SELECT kind, reread_up_to, is_listed FROM mirrored_kinds", {}, [&](Row& row) {
        const QString kind = row.text();
        progress[kind] = {row.number(), row.flag()};
    });
    return progress;
}

} // namespace

void requireKnownKinds(Database& db)
{
    for (const QString& name : progressByKind(db).keys()) {
        if (!named<Kind>(name))
            throw OutdatedProgram(
                Text::tr("This workspace was written by a newer Billhook, which also mirrors %1. Upgrade "
                         "Billhook to open it.")
                    .arg(name));
    }
}

KindsToReread kindsToReread(Database& db)
{
    const QHash<QString, KindProgress> progress = progressByKind(db);
    KindsToReread left;
    for (const Kind kind : allKinds()) {
        if (const std::optional<qint64> seq = progress.value(nameOf(kind)).rereadUpTo) {
            left.afterSeq = left.kinds.isEmpty() ? *seq : std::min(left.afterSeq, *seq);
            left.kinds << kind;
        }
    }
    return left;
}

void noteReread(Database& db, const QList<Kind>& kinds, std::optional<qint64> upToSeq)
{
    for (const Kind kind : kinds)
        db.run("INSERT INTO mirrored_kinds VALUES (?, ?, 0) "
               "ON CONFLICT (kind) DO UPDATE SET reread_up_to = excluded.reread_up_to",
               {kind, upToSeq});
}

QList<Kind> unlistedKinds(Database& db)
{
    QList<Kind> kinds = allKinds();
    kinds.removeIf(
        [progress = progressByKind(db)](Kind kind) { return progress.value(nameOf(kind)).isListed; });
    return kinds;
}

void noteListed(Database& db, const QList<Kind>& kinds)
{
    for (const Kind kind : kinds)
        db.run("INSERT INTO mirrored_kinds VALUES (?, 0, 1) ON CONFLICT (kind) DO UPDATE SET is_listed = 1",
               {kind});
}

} // namespace billhook::store
