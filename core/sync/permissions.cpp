#include "sync/permissions.h"

#include "stripe/answer.h"
#include "stripe/reads.h"

#include <QRegularExpression>

namespace billhook {
namespace {

constexpr QLatin1StringView accountResource("Account");

struct PermissionProbe {
    stripe::Request request{};
    MissingPermission ifRefused{};
};

/// Several lists can share one permission.
MissingPermission permissionToList(const QString& path)
{
    struct Reading {
        QStringList paths;
        QString resource;
        QString consequence;
    };
    const QList<Reading> readings{
        {{"products"}, "Products", Text::tr("Plans have no names.")},
        {{"prices"}, "Prices", Text::tr("Nothing can be sold, and plans cannot be changed.")},
        {{"coupons"}, "Coupons", Text::tr("MRR may miss discounts, and no coupon can be applied.")},
        {{"promotion_codes"}, "Promotion codes", Text::tr("A discount is shown without its code.")},
        {{"payment_methods"}, "Payment methods", Text::tr("A card is known only from its last payment.")},
        {{"customers"},
         "Customers",
         Text::tr("Customers have no names or emails, and may not be linked to users.")},
        {{"subscriptions", "subscription_schedules"},
         "Subscriptions",
         Text::tr("Subscriptions, access and MRR are not synced.")},
        {{"invoices", "invoice_payments"},
         "Invoices",
         Text::tr("Invoices, failed payments and revenue are not synced.")},
        {{"checkout/sessions"},
         "Checkout Sessions",
         Text::tr("One-time purchases are not synced, and no checkout can be confirmed.")},
        {{"charges", "refunds"},
         "Charges and refunds",
         Text::tr("Payments and refunds are missing from timelines and reports.")},
        {{"credit_notes"}, "Credit notes", Text::tr("Credit notes are missing from timelines and reports.")},
        {{"disputes"}, "Disputes", Text::tr("Disputes go unnoticed.")},
        {{"test_helpers/test_clocks"}, "Test clocks", Text::tr("Customers on test clocks are not synced.")},
        {{"events"},
         "Events",
         Text::tr("Every sync ends in an error, since it cannot learn what has changed.")}};
    for (const Reading& reading : readings) {
        if (reading.paths.contains(path))
            return {reading.resource, false, reading.consequence};
    }
    return {path, false, Text::tr("These are not synced.")};
}

QList<PermissionProbe> readProbes(Mode mode, Instant now)
{
    QList<PermissionProbe> probes;
    for (stripe::Request listing : stripe::wholeAccount(mode) + QList{stripe::eventsSince(now)}) {
        listing = stripe::withoutTaxIds(listing).value_or(listing);
        listing.params["limit"] = 1;
        if (probes.isEmpty() || probes.last().request.path != listing.path)
            probes << PermissionProbe{listing, permissionToList(listing.path)};
        probes.last().ifRefused.isOptional = stripe::isOptional(listing);
    }
    return probes;
}

/// Stripe checks the permission first, and then finds that the object does not exist, or that what a meter
/// event needs is missing. The updates carry no change, so even an object with such an id would stay as it
/// is.
QList<PermissionProbe> writeProbes()
{
    const QString none = "_billhook_permission_check";
    const QJsonObject forNobody{{"customer", "cus" + none}};
    const auto probe = [](const QString& path, const QJsonObject& params, const QString& resource,
                          const QString& consequence) {
        return PermissionProbe{stripe::Request{path, params, "POST"},
                               MissingPermission{resource, true, consequence}};
    };
    return {probe("customers/cus" + none, {}, "Customers",
                  Text::tr("A new user cannot check out, no customer can be edited or deleted, and no "
                           "balance credited.")),
            probe("subscriptions/sub" + none, {}, "Subscriptions",
                  Text::tr("No subscription can be changed, paused, resumed or cancelled.")),
            probe("invoices/in" + none, {}, "Invoices",
                  Text::tr("No one-off charge can be made, no payment retried, and no invoice sent, marked "
                           "as paid, voided or written off.")),
            probe("refunds/re" + none, {}, "Charges and refunds",
                  Text::tr("Nothing can be refunded, and no receipt sent.")),
            probe("coupons/co" + none, {}, "Coupons", Text::tr("No discount can be made for one customer.")),
            probe("disputes/dp" + none, {}, "Disputes", Text::tr("No dispute can be accepted.")),
            probe("credit_notes/cn" + none, {}, "Credit notes", Text::tr("No credit note can be issued.")),
            probe("checkout/sessions", forNobody, "Checkout Sessions",
                  Text::tr("Checkout and checkout links do not work.")),
            probe("billing_portal/sessions", forNobody, "Customer portal",
                  Text::tr("The customer portal and links to it do not work.")),
            probe("billing/meter_events", {}, "Meter events",
                  Text::tr("Usage is not sent to Stripe, so it is not billed."))};
}

/// Stripe's own name helps where a request needs a second permission for what it expands.
QStringList scopesIn(const QString& refusal)
{
    static const QRegularExpression scope(R"(\brak_[a-z_]+)");
    QStringList scopes;
    for (const QRegularExpressionMatch& match : scope.globalMatch(refusal))
        scopes << match.captured();
    return scopes;
}

void addRefusal(QList<MissingPermission>& missing, const MissingPermission& permission,
                const QString& refusal)
{
    const auto known = std::ranges::find_if(missing, [&](const MissingPermission& other) {
        return other.resource == permission.resource && other.isWrite == permission.isWrite;
    });
    QStringList& scopes = (known == missing.end() ? missing.emplace_back(permission) : *known).scopes;
    scopes << scopesIn(refusal);
    scopes.removeDuplicates();
}

} // namespace

QString MissingPermission::text() const
{
    const QString permission = (isWrite ? Text::tr("%1: Write") : Text::tr("%1: Read")).arg(resource);
    return permission + (scopes.isEmpty() ? QString() : " (" + scopes.join(", ") + ')') + ". " + consequence;
}

bool isRestrictedKey(const QString& key)
{
    return key.startsWith(u"rk");
}

QList<MissingPermission> missingPermissions(stripe::Client& client, const QString& key,
                                            const stripe::Reply& account,
                                            const std::function<bool()>& proceed)
{
    QList<PermissionProbe> probes = readProbes(stripe::modeOfKey(key), account.answeredAt);
    if (isRestrictedKey(key))
        probes << writeProbes();
    QList<stripe::Pending> replies;
    for (const PermissionProbe& probe : std::as_const(probes))
        replies << client.begin(probe.request);

    QList<MissingPermission> missing;
    for (qsizetype i = 0; i < probes.size(); ++i) {
        try {
            replies.at(i)(proceed);
        } catch (const stripe::RequestError& error) {
            if (error.status == 403)
                addRefusal(missing, probes.at(i).ifRefused, error.message());
            else if (!error.isRefusal() || !probes.at(i).ifRefused.isWrite)
                throw;
        }
    }
    if (account.json.contains(QLatin1StringView(stripe::accountRefusedKey)))
        missing << MissingPermission{accountResource, false,
                                     Text::tr("The account is shown by its id, and not by its name."),
                                     QStringList{"rak_accounts_kyc_basic_read"}};
    return missing;
}

bool stopsSyncing(const QList<MissingPermission>& missing)
{
    return std::ranges::any_of(missing, [](const MissingPermission& permission) {
        return !permission.isWrite && !permission.isOptional && permission.resource != accountResource;
    });
}

QString whereToGrantPermissions()
{
    return Text::tr("Edit the key under Developers > API keys in Stripe's Dashboard.");
}

} // namespace billhook
