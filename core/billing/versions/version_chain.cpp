#include "billing/versions/version_chain.h"

#include "billing/versions/version_content.h"

#include <QJsonArray>

#include <set>

namespace billhook {
namespace {

/// The digest of `value`, with the parts that `previous` gives put back. Null counts as absent.
size_t digestOfValue(const QJsonValue& value, const QJsonValue& previous = QJsonValue::Undefined)
{
    const QJsonValue& shape = previous.isUndefined() ? value : previous;
    size_t digest = 0;
    if (shape.isArray()) {
        const QJsonArray old = previous.toArray();
        for (qsizetype i = 0, size = shape.toArray().size(); i < size; ++i)
            digest = qHashMulti(digest, digestOfValue(value[i], old.at(i)));
    } else if (shape.isObject() && !shape.toObject().isEmpty()) {
        QJsonObject old = previous.toObject();
        const auto add = [&](const QString& key, size_t part) {
            digest += part ? qHashMulti(0, key, part) : 0;
        };
        const QJsonObject fields = value.toObject();
        for (auto field = fields.begin(); field != fields.end(); ++field)
            add(field.key(), digestOfValue(*field, old.take(field.key())));
        for (auto field = old.constBegin(); field != old.constEnd(); ++field)
            add(field.key(), digestOfValue(*field));
    } else if (!shape.isNull() && !shape.isUndefined() && !shape.isObject()) {
        digest = qHashMulti(0, static_cast<int>(shape.type()), shape.toVariant().toString());
    }
    return digest;
}

struct Link {
    qsizetype version = 0;
    size_t from = 0;
    size_t to = 0;
};

/// Hierholzer's walk. Where states do not balance, links to and from a made-up state close the gaps.
class Trails {
public:
    explicit Trails(const QList<Link>& links)
    {
        std::map<size_t, qsizetype> surplus;
        for (const Link& link : links) {
            m_unused[link.from] << link;
            ++surplus[link.from];
            --surplus[link.to];
        }
        for (const Link& link : links) {
            for (; surplus[link.from] > 0; --surplus[link.from])
                m_unused[outside] << Link{none, outside, link.from};
            for (; surplus[link.to] < 0; ++surplus[link.to])
                m_unused[link.to] << Link{none, link.to, outside};
        }
    }

    QList<Chain> open() { return walkFrom(outside, true); }

    QList<Chain> walkFrom(size_t start, bool isSure)
    {
        QList<Chain> chains;
        bool beginsAnother = true;
        for (QList<Link> path{Link{none, start, start}}; !path.isEmpty();) {
            if (QList<Link>& next = m_unused[path.last().to]; !next.isEmpty()) {
                path << next.takeFirst();
                continue;
            }
            const qsizetype version = path.takeLast().version;
            if (version != none && beginsAnother)
                chains << Chain{.isSure = isSure};
            if (version != none)
                chains.last().links.prepend(version);
            beginsAnother = version == none;
        }
        return chains;
    }

private:
    static constexpr qsizetype none = -1;
    static constexpr size_t outside = std::numeric_limits<size_t>::max();

    QHash<size_t, QList<Link>> m_unused;
};

QList<Chain> piecesOf(const QList<Link>& links, const QList<size_t>& starts)
{
    Trails trails(links);
    QList<Chain> pieces = trails.open();
    for (const size_t start : starts)
        pieces << trails.walkFrom(start, true);
    for (const Link& link : links)
        pieces << trails.walkFrom(link.from, false);
    return pieces;
}

/// One change can come as two events. Returns the second ones, which it removes.
QList<qsizetype> takeTwins(QList<Link>& links)
{
    std::set<std::pair<size_t, size_t>> seen;
    QList<qsizetype> twins;
    for (const Link& link : std::exchange(links, {})) {
        if (seen.emplace(link.from, link.to).second)
            links << link;
        else
            twins << link.version;
    }
    return twins;
}

/// Tells states apart by the fields that any update of the group changed.
class States {
public:
    explicit States(const QList<Version>& group)
    {
        for (const Version& version : group) {
            const auto& before =
                m_digests.emplace_back(version.digests ? version.digests : fieldDigestsOf(version))->before;
            m_fields.insert(before.keyBegin(), before.keyEnd());
        }
    }

    size_t after(const Version& version) const { return of(*fieldDigestsOf(version), {}); }
    size_t after(qsizetype i) const { return of(*m_digests[i], {}); }
    size_t before(qsizetype i) const { return of(*m_digests[i], m_digests[i]->before); }

private:
    size_t of(const FieldDigests& digests, const QHash<QString, size_t>& replaced) const
    {
        size_t state = 0;
        for (const QString& field : m_fields)
            state = qHashMulti(state, replaced.value(field, digests.after.value(field)));
        return state;
    }

    QList<std::shared_ptr<const FieldDigests>> m_digests;
    std::set<QString> m_fields;
};

} // namespace

std::shared_ptr<const FieldDigests> fieldDigestsOf(const Version& version)
{
    FieldDigests digests;
    for (auto field = version.json.begin(); field != version.json.end(); ++field)
        digests.after[field.key()] = digestOfValue(*field);
    const QJsonObject previous = withoutVolatileUrls(version.previous);
    for (auto field = previous.begin(); field != previous.end(); ++field)
        digests.before[field.key()] = digestOfValue(version.json.value(field.key()), *field);
    return std::make_shared<const FieldDigests>(std::move(digests));
}

Chains chainsIn(const QList<Version>& group, const Version* before)
{
    const States states(group);
    QList<Link> links;
    for (qsizetype i = 0; i < group.size(); ++i) {
        if (!group[i].previous.isEmpty())
            links << Link{i, states.before(i), states.after(i)};
    }
    const QList<size_t> start = before ? QList{states.after(*before)} : QList<size_t>();
    Chains chains{piecesOf(links, start)};
    if (chains.pieces.size() > 1) {
        const QList<qsizetype> twins = takeTwins(links);
        if (const QList<Chain> fewer = piecesOf(links, start); fewer.size() == 1)
            chains = {fewer, twins};
    }

    QSet<size_t> left;
    for (const Link& link : std::as_const(links))
        left << link.from;
    QStringList lastIds;
    for (const Chain& piece : std::as_const(chains.pieces)) {
        left.remove(states.after(piece.links.last()));
        lastIds << group[piece.links.last()].id;
    }
    for (qsizetype i = 0; i < group.size(); ++i) {
        const auto isReadAfter = [&](const QString& id) { return group[i].after.contains(id); };
        if (group[i].previous.isEmpty())
            (left.contains(states.after(i)) && std::ranges::none_of(lastIds, isReadAfter) ? chains.outdated
                                                                                          : chains.apart)
                << i;
    }
    return chains;
}

} // namespace billhook
