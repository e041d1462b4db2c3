#include "ui/apps/features_editor.h"

#include "base/error.h"
#include "billing/features.h"

namespace billhook::ui {
namespace {

const QString nameKey = "name";

QString columnKeyOf(int tierKey)
{
    return "tier" + QString::number(tierKey);
}

QString textOfFeature(const QJsonValue& value)
{
    if (value.isBool())
        return value.toBool() ? Text::tr("Yes") : Text::tr("No");
    return value.isArray() ? value.toVariant().toStringList().join(", ") : value.toVariant().toString();
}

/// `before` tells a list from a text with commas, and keeps whatever was left as it was shown.
QJsonValue featureFromText(const QString& text, const QJsonValue& before)
{
    if (!before.isUndefined() && text == textOfFeature(before).trimmed())
        return before;
    if (before.isArray())
        return listedIn(text);
    const auto isAmong = [&](const QStringList& words) { return words.contains(text, Qt::CaseInsensitive); };
    if (isAmong({Text::tr("Yes"), "yes", "true"}) || isAmong({Text::tr("No"), "no", "false"}))
        return isAmong({Text::tr("Yes"), "yes", "true"});
    for (const QLocale& locale : {QLocale(), QLocale::c()}) {
        bool isNumber = false;
        if (const qint64 whole = locale.toLongLong(text, &isNumber); isNumber)
            return whole;
        if (const double number = locale.toDouble(text, &isNumber); isNumber && std::isfinite(number))
            return number;
    }
    return text;
}

} // namespace

FeaturesEditor::FeaturesEditor(const RowsEditor& tiers)
    : RowsEditor("features", {}, tr("Add a feature")), m_tiers(tiers)
{
    connect(&tiers, &RowsEditor::edited, this, &FeaturesEditor::followTiers);
}

void FeaturesEditor::followTiers()
{
    QList<Field> fields{{nameKey, tr("Feature"), 3}};
    for (const auto& [key, tier] : m_tiers.keyedRows())
        fields << Field{columnKeyOf(key), tier[u"name"].toString(tier[u"id"].toString())};
    setFields(fields);
}

void FeaturesEditor::load()
{
    QMap<QString, QJsonObject> byName;
    for (const auto& [key, tier] : m_tiers.keyedRows()) {
        const QJsonObject features = flattened(tier[u"features"].toObject());
        for (auto feature = features.begin(); feature != features.end(); ++feature) {
            byName[feature.key()][nameKey] = feature.key();
            byName[feature.key()][columnKeyOf(key)] = textOfFeature(*feature);
        }
    }
    QJsonArray rows;
    for (const QJsonObject& row : std::as_const(byName))
        rows << row;
    followTiers();
    setRows(rows);
}

QJsonArray FeaturesEditor::tiersWithFeatures() const
{
    const QJsonArray features = rows();
    QStringList names;
    for (const QJsonValue row : features) {
        const QString name = row[nameKey].toString();
        if (name.isEmpty() || names.contains(name))
            throw Error(tr("The feature in row %1 needs a name of its own.").arg(names.size() + 1));
        names << name;
    }
    QJsonArray tiers;
    for (auto [key, tier] : m_tiers.keyedRows()) {
        const QJsonObject before = flattened(tier.value(u"features").toObject());
        QJsonObject typed;
        for (const QJsonValue row : features) {
            const QString name = row[nameKey].toString();
            const QString text = row[columnKeyOf(key)].toString();
            if (!text.isEmpty() || (before.contains(name) && textOfFeature(before[name]).isEmpty()))
                typed[name] = featureFromText(text, before[name]);
        }
        if (typed != before)
            tier["features"] = typed;
        tiers << tier;
    }
    return tiers;
}

} // namespace billhook::ui
