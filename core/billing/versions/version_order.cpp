#include "billing/versions/version_order.h"

#include "billing/apps.h"
#include "billing/kind_info.h"
#include "billing/versions/version_chain.h"
#include "billing/versions/version_content.h"

#include <bitset>

namespace billhook {
namespace {

// Both searches grow fast with the number of versions in one second. More than these are ordered by
// chainsIn().
constexpr qsizetype mostToCompare = 32;
constexpr qsizetype longestChain = 10;
constexpr qsizetype mostPiecesToCompare = 6;

using Versions = QList<Version>;
using Follows = bool (*)(const Version& update, const Version& earlier);

bool isFinal(const Record& record)
{
    return record.deleted || infoOf(record.kind).statusOrder.final.contains(record.status);
}

/// Orders the versions that share a step of their kind's status order.
qint64 progressWithinStep(const Version& version)
{
    if (const auto* invoice = std::get_if<Invoice>(&version.object))
        return std::clamp<qint64>(invoice->attempts, 0, 999);
    if (const auto* checkout = std::get_if<Checkout>(&version.object))
        return (checkout->status == u"open" ? 0 : 1) + (checkout->isPaid() ? 1 : 0);
    // Stripe tells of each price twice, once as a legacy plan, which says less.
    return version.json.value(u"object") == "plan" ? 0 : 1;
}

/// Ranks are stored, so these numbers must not change for a kind that has been released.
qint64 progressOf(const Version& version)
{
    // A row of an export says less than any JSON of the object does, so it ranks below that.
    constexpr qint64 exportSpan = qint64(1) << 40;
    if (const QJsonValue order = version.json.value(exportOrderKey); order.isDouble())
        return std::clamp<qint64>(order.toInteger(), 0, exportSpan - 1) - exportSpan;
    const Record& record = recordOf(version.object);
    const qint64 step = infoOf(record.kind).statusOrder.steps.indexOf(record.status) + 1;
    return step * 1000 + progressWithinStep(version);
}

/// When the id was last brought into use.
qint64 lastBirth(const Versions& versions)
{
    MaybeInstant last;
    for (const Version& version : versions) {
        const Record& record = recordOf(version.object);
        if (infoOf(record.kind).isCatalog && !record.deleted)
            last = std::max({last, record.created, version.isCreation ? record.stamp.at : MaybeInstant()});
    }
    return last ? toUnix(*last) : 0;
}

/// When an invoice was last seen to be owed. A draft is never one that was paid before.
MaybeInstant lastSeenOwed(const Versions& versions)
{
    MaybeInstant last;
    for (const Version& version : versions) {
        if (const auto* invoice = std::get_if<Invoice>(&version.object);
            invoice && invoice->isOwed() && invoice->status != u"draft" && !version.isCreation)
            last = std::max(last, invoice->stamp.at);
    }
    return last;
}

/// Detaching its payment makes a paid invoice open again.
bool wasReopened(const Version& version, MaybeInstant lastOwed)
{
    const auto* invoice = std::get_if<Invoice>(&version.object);
    const MaybeInstant paidAt = invoice ? std::max(invoice->paidAt, invoice->stamp.at) : std::nullopt;
    return paidAt && invoice->isPaid() && !invoice->deleted && paidAt < lastOwed;
}

bool isUpdate(const Version& version)
{
    return !version.previous.isEmpty();
}

bool followsLoosely(const Version& update, const Version& earlier)
{
    if (update.after.contains(earlier.id))
        return true;
    return isUpdate(update) && !earlier.after.contains(update.id) && describes(update.previous, earlier.json);
}

bool followsExactly(const Version& update, const Version& earlier)
{
    return followsLoosely(update, earlier) && sameContent(undone(update.json, update.previous), earlier.json);
}

bool allAlike(const Versions& versions)
{
    return std::ranges::all_of(versions, [&](const Version& v) {
        return &v == &versions.last() || sameContent(v.json, versions.last().json);
    });
}

/// An event such as `charge.dispute.closed` does not say what it changed, so only its status tells.
bool isClosing(const Version& version)
{
    const Record& record = recordOf(version.object);
    return infoOf(record.kind).statusOrder.closing.contains(record.status);
}

/// Leaves out each version that another comes after, unless it also comes after that one.
Versions withoutSuperseded(const Versions& group)
{
    const auto size = static_cast<size_t>(group.size());
    const auto at = [&](size_t i) -> const Version& { return group.at(static_cast<qsizetype>(i)); };
    std::vector<std::bitset<mostToCompare>> after(size);
    for (size_t a = 0; a < size; ++a) {
        for (size_t b = 0; b < size; ++b)
            after[a][b] = a != b && (followsLoosely(at(a), at(b)) || (isClosing(at(a)) && !isClosing(at(b))));
    }
    for (size_t via = 0; via < size; ++via) {
        for (auto& reach : after) {
            if (reach[via])
                reach |= after[via];
        }
    }
    Versions left;
    for (size_t a = 0; a < size; ++a) {
        bool superseded = false;
        for (size_t b = 0; b < size; ++b)
            superseded = superseded || (after[b][a] && !after[a][b]);
        if (!superseded)
            left << at(a);
    }
    return left;
}

/// One change can come as two events, and is then still one link of the chain.
Versions distinctUpdates(const Versions& group)
{
    Versions updates;
    for (const Version& version : group) {
        const auto repeats = [&](const Version& v) {
            return v.previous == version.previous && sameContent(v.json, version.json);
        };
        if (isUpdate(version) && std::ranges::none_of(updates, repeats))
            updates << version;
    }
    return updates;
}

/// The updates that can end a chain which begins at `start`, if given, and uses each of them once.
Versions chainEnds(const Versions& updates, const Version* start, Follows follows)
{
    const qsizetype size = updates.size();
    const auto bit = [](qsizetype i) { return 1U << i; };
    QList<unsigned> mayFollow(size);
    QList<unsigned> endsOf(bit(size)); // by the set of updates used so far
    for (qsizetype i = 0; i < size; ++i) {
        for (qsizetype j = 0; j < size; ++j)
            mayFollow[i] |= follows(updates[i], updates[j]) ? bit(j) : 0;
        endsOf[bit(i)] = !start || follows(updates[i], *start) ? bit(i) : 0;
    }
    for (unsigned used = 1; used < bit(size); ++used) {
        for (qsizetype i = 0; i < size; ++i) {
            if (!(used & bit(i)) && (endsOf[used] & mayFollow[i]))
                endsOf[used | bit(i)] |= bit(i);
        }
    }
    Versions ends;
    for (qsizetype i = 0; i < size; ++i) {
        if (endsOf.last() & bit(i))
            ends << updates[i];
    }
    return ends;
}

/// The versions in `left` that can end a whole chain of `updates`. Empty if there is no such chain.
Versions narrowedByChain(Versions left, const Versions& updates, const Version* start)
{
    for (const Follows follows : {followsExactly, followsLoosely}) {
        const Versions ends = updates.size() > longestChain ? Versions() : chainEnds(updates, start, follows);
        if (ends.isEmpty())
            continue;
        left.removeIf([&](const Version& v) {
            // A notice such as `paused` tells the same change as one of the updates, and shares its place.
            const auto saysTheSame = [&](const Version& other) { return sameContent(other.json, v.json); };
            return std::ranges::any_of(updates, saysTheSame) && std::ranges::none_of(ends, saysTheSame);
        });
        return left;
    }
    return {};
}

/// The versions of one rank that could be the last, still in the order of their ids.
Versions candidatesForLast(const Versions& group, const Version* before)
{
    if (group.size() == 1 || group.size() > mostToCompare)
        return group;
    Versions left = withoutSuperseded(group);
    if (allAlike(left))
        return left;
    Versions updates;
    std::ranges::copy_if(group, std::back_inserter(updates), isUpdate);

    // A change and its undoing each describe the other; only the whole chain tells them apart.
    // A missed event can leave `before` out of date, so the chain is also tried without it.
    for (const Version* start : {before, static_cast<const Version*>(nullptr)}) {
        for (const Versions& links : {updates, distinctUpdates(group)}) {
            if (Versions narrowed = narrowedByChain(left, links, start); !narrowed.isEmpty())
                return narrowed;
        }
    }
    return left;
}

VersionOrder orderBySearch(Versions group, const Version* before)
{
    VersionOrder order;
    while (!group.isEmpty()) {
        const Versions candidates = candidatesForLast(group, before);
        if (order.newestFirst.isEmpty() && !allAlike(candidates)) {
            for (const Version& candidate : candidates)
                order.tied << candidate.id;
        }
        order.newestFirst << candidates.last();
        group.removeIf([&](const Version& v) { return v.id == candidates.last().id; });
    }
    return order;
}

/// Each piece is compared with the other versions as one update, from the state before it to its last.
VersionOrder orderByChains(const Versions& group, const Chains& chains, const Version* before)
{
    Versions ends;
    QHash<QString, Chain> piecesByEnd;
    for (const Chain& piece : chains.pieces) {
        Version& end = ends.emplace_back(group[piece.links.last()]);
        end.previous = group[piece.links.first()].previous;
        piecesByEnd[end.id] = piece;
    }
    for (const qsizetype i : chains.apart) {
        ends << group[i];
        piecesByEnd[group[i].id] = Chain{{i}};
    }
    std::ranges::sort(ends, {}, &Version::id);

    VersionOrder ofEnds;
    if (chains.pieces.size() <= mostPiecesToCompare) {
        ofEnds = orderBySearch(ends, before);
    } else {
        ofEnds = {Versions(ends.rbegin(), ends.rend()), idsOf(ends)};
    }
    VersionOrder order{.tied = ofEnds.tied};
    for (const Version& end : std::as_const(ofEnds.newestFirst)) {
        const Chain piece = piecesByEnd.value(end.id);
        const bool isTied = order.newestFirst.isEmpty() && !piece.isSure && order.tied.isEmpty();
        for (qsizetype i = piece.links.size(); i-- > 0;)
            order.newestFirst << group[piece.links[i]];
        if (isTied && !allAlike(order.newestFirst))
            order.tied = idsOf(order.newestFirst);
    }
    for (const qsizetype i : chains.outdated)
        order.newestFirst << group[i];
    return order;
}

/// Orders versions of one rank, given the version just before them.
VersionOrder orderEquals(Versions group, const Version* before)
{
    const qsizetype updates = std::ranges::count_if(group, isUpdate);
    if (updates < manyUpdates)
        return orderBySearch(std::move(group), before);
    const Chains chains = chainsIn(group, before);
    // The search also bridges a missing update, as far as it can go.
    const bool isWhole = chains.pieces.size() == 1 && chains.pieces.first().isSure && chains.apart.isEmpty();
    return isWhole || updates > longestChain ? orderByChains(group, chains, before)
                                             : orderBySearch(std::move(group), before);
}

} // namespace

Rank rankOf(const Version& version)
{
    const Record& record = recordOf(version.object);
    return {.isFinal = isFinal(record) && !version.isPresumed,
            .second = record.stamp.at ? toUnix(*record.stamp.at) : 0,
            .stage = (version.isCreation ? 0 : 10'000) + progressOf(version)};
}

bool ranksDecide(Kind kind, const Rank& a, const Rank& b)
{
    const auto mayBeReopened = [](const Rank& done, const Rank& other) {
        return done.isFinal && (done.second == 0 || (!other.isFinal && other.second > done.second));
    };
    return kind != Kind::Invoice || !(mayBeReopened(a, b) || mayBeReopened(b, a));
}

VersionOrder orderVersions(QList<Version> versions)
{
    std::ranges::sort(versions, {}, &Version::id);
    const qint64 reborn = lastBirth(versions);
    const MaybeInstant lastOwed = lastSeenOwed(versions);
    std::map<Rank, Versions> groups;
    for (Version& version : versions) {
        Rank rank = rankOf(version);
        rank.isFinal = rank.isFinal && rank.second >= reborn && !wasReopened(version, lastOwed);
        groups[rank] << std::move(version);
    }

    VersionOrder order;
    for (auto& [rank, group] : groups) {
        const Version* before = order.newestFirst.isEmpty() ? nullptr : &order.newestFirst.constFirst();
        VersionOrder equals = orderEquals(std::move(group), before);
        while (!equals.newestFirst.isEmpty())
            order.newestFirst.prepend(equals.newestFirst.takeLast());
        order.tied = equals.tied;
    }
    return order;
}

} // namespace billhook
