#include "queries/links.h"

#include "queries/object_details.h"
#include "store/sync_state.h"

#include <QRegularExpression>

namespace billhook {
namespace {

constexpr qsizetype longestLink = 1000;

QString accountIdOf(store::Database& db)
{
    const auto account = store::pinnedAccount(db);
    return account ? account->id : QString();
}

} // namespace

QString Link::text() const
{
    // A coupon's or a price's id may be any text that its maker chose.
    QStringList parts{nameOf(mode), accountId, QString::fromLatin1(QUrl::toPercentEncoding(id))};
    parts.removeAll(QString());
    return "billhook://" + parts.join('/');
}

bool looksLikeLink(const QString& text)
{
    return text.trimmed().startsWith(u"billhook:", Qt::CaseInsensitive);
}

Link parseLink(const QString& text)
{
    static const QRegularExpression form(
        QRegularExpression::anchoredPattern(R"(billhook://(test|live)/(?:(acct_\w+)/)?([\w.~%-]+))"));
    const QString whole = text.trimmed();
    const QRegularExpressionMatch parts = form.match(whole.left(longestLink));
    Link link{named<Mode>(parts.captured(1)).value_or(Mode::Test), parts.captured(2),
              QUrl::fromPercentEncoding(parts.captured(3).toLatin1())};
    if (!parts.hasMatch() || link.text() != whole
        || !std::ranges::all_of(link.id, [](QChar letter) { return letter.isPrint(); }))
        throw InvalidInput(
            Text::tr("This is not a Billhook link. A link holds a mode, an account and one id, "
                     "and nothing more."));
    return link;
}

QString linkTo(store::Database& db, const QString& id)
{
    return Link{db.mode(), accountIdOf(db), id}.text();
}

QString resolveLink(store::Database& db, const QString& text)
{
    const Link link = parseLink(text);
    if (link.mode != db.mode())
        throw Error(link.mode == Mode::Live
                        ? Text::tr("The link is for live mode, and this workspace is in test mode.")
                        : Text::tr("The link is for test mode, and this workspace is in live mode."));
    const QString ownAccount = accountIdOf(db);
    if (!link.accountId.isEmpty() && !ownAccount.isEmpty() && link.accountId != ownAccount)
        throw Error(Text::tr("The link is for the Stripe account %1, and this workspace is for %2.")
                        .arg(link.accountId.left(40), ownAccount));
    if (!isKnownId(db, link.id))
        throw Error(Text::tr("The link names something that this workspace does not have."));
    return link.id;
}

} // namespace billhook
