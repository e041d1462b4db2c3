#include "sandbox/api/version_changes.h"

#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

struct Rename {
    const char* since;
    QRegularExpression routes;
    QRegularExpression oldName;
    QString newName;
    /// Older versions refuse a parameter whose name ends so. Most new names work in every version.
    QString refusedBefore;
};

Rename renamed(const char* since, const QString& routes, const QString& oldName, const QString& newName,
               const QString& refusedBefore = {})
{
    return {since, QRegularExpression(" /v1/(" + routes + ')'), QRegularExpression('^' + oldName), newName,
            refusedBefore};
}

/// Oldest first, since a name can change twice.
const QList<Rename>& renames()
{
    using namespace breaking;
    const QString previews = "invoices/upcoming|invoices/create_preview";
    static const QList<Rename> all{
        renamed(august2022, "checkout", R"(subscription_data\[coupon\]$)", "discounts[0][coupon]"),
        renamed(april2024, "products", R"(features\b)", "marketing_features"),
        renamed(april2024, "invoices", R"(rendering_options\b)", "rendering"),
        renamed(basil, "subscriptions|" + previews, "(coupon|promotion_code)$", R"(discounts[0][\1])"),
        renamed(basil, "subscription_schedules", R"((phases\[\d+\])\[coupon\]$)",
                R"(\1[discounts][0][coupon])"),
        renamed(basil, "invoices/upcoming", R"(subscription_(?!details)(\w+))",
                R"(subscription_details[\1])"),
        renamed(basil, "invoiceitems", "price$", "pricing[price]"),
        renamed(basil, "invoiceitems", "unit_amount$", "unit_amount_decimal"),
        renamed(basil, "invoices/{id}/add_lines", R"((lines\[\d+\])\[price\]$)", R"(\1[pricing][price])"),
        renamed(basil, "credit_notes", "refund$", "refunds[0][refund]"),
        renamed(clover, "promotion_codes$", "coupon$", "promotion[coupon]", "promotion[coupon]"),
        renamed(endive, "subscriptions/|" + previews,
                R"((billing_cycle_anchor|subscription_details\[billing_cycle_anchor\])$)", R"(\1[type])",
                "billing_cycle_anchor[type]")};
    return all;
}

QString withoutBrackets(QString name)
{
    return name.remove(']');
}

QString upgradedUiMode(const QString& mode, const std::optional<ApiVersion>& version)
{
    const bool isOld = olderUiModes().values().contains(mode);
    if (version && isOld != version->isBefore(breaking::dahlia))
        throw ApiError("Invalid ui_mode: the API version " + version->name() + " has no " + mode + '.',
                       "ui_mode");
    return olderUiModes().key(mode, mode);
}

} // namespace

const QMap<QString, QString>& olderUiModes()
{
    static const QMap<QString, QString> modes{
        {"hosted_page", "hosted"}, {"embedded_page", "embedded"}, {"elements", "custom"}};
    return modes;
}

UpgradedForm upgradeRequest(const QString& route, const Form& form, const std::optional<ApiVersion>& version)
{
    QList<Rename> ofRoute = renames();
    ofRoute.removeIf([&](const Rename& rename) { return !route.contains(rename.routes); });
    UpgradedForm upgraded;
    for (auto field = form.begin(); field != form.end(); ++field) {
        QString name = field.key();
        for (const Rename& rename : std::as_const(ofRoute)) {
            if (version && version->isBefore(rename.since) && !rename.refusedBefore.isEmpty()
                && withoutBrackets(field.key()).endsWith(withoutBrackets(rename.refusedBefore)))
                throw ApiError("Received unknown parameter: " + field.key(), field.key(),
                               "parameter_unknown");
            name.replace(rename.oldName, rename.newName);
        }
        if (upgraded.form.contains(name))
            throw ApiError("You may only specify one of these parameters: "
                               + upgraded.sentAs.value(name, name) + ", " + field.key() + '.',
                           field.key());
        upgraded.form[name] = name == u"ui_mode" ? upgradedUiMode(*field, version) : *field;
        if (name != field.key())
            upgraded.sentAs[name] = field.key();
    }
    return upgraded;
}

} // namespace billhook::sandbox
