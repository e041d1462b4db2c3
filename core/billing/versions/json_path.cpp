#include "billing/versions/json_path.h"

#include "base/error.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace billhook {
namespace {

QStringList partsOfPath(const QString& path)
{
    static const QRegularExpression separator(R"(^\$(?=[.\[]|$)|[.\[\]])");
    return path.trimmed().split(separator, Qt::SkipEmptyParts);
}

QJsonValue childOf(const QJsonValue& json, const QString& part)
{
    bool isIndex = false;
    const qsizetype index = part.toLongLong(&isIndex);
    return json.isArray() && isIndex ? json[index] : json[part];
}

QJsonValue replacedIn(const QJsonValue& json, QStringList parts, const QJsonValue& value, const QString& path)
{
    if (parts.isEmpty())
        return value;
    const QString part = parts.takeFirst();
    const QJsonValue child = childOf(json, part);
    if (json.isObject()) {
        QJsonObject object = json.toObject();
        object[part] = replacedIn(child, parts, value, path);
        return object;
    }
    if (child.isUndefined())
        throw Error(Text::tr("The JSON has no place for %1.").arg(path));
    QJsonArray array = json.toArray();
    array[part.toLongLong()] = replacedIn(child, parts, value, path);
    return array;
}

void collectChanges(const QJsonValue& before, const QJsonValue& after, const QString& path,
                    QList<Change>& changes)
{
    const auto isNothing = [](const QJsonValue& value) { return value.isNull() || value.isUndefined(); };
    if (before == after || (isNothing(before) && isNothing(after)))
        return;
    if (before.isObject() && after.isObject()) {
        QStringList keys = before.toObject().keys() + after.toObject().keys();
        keys.removeDuplicates();
        for (const QString& key : std::as_const(keys))
            collectChanges(before[key], after[key], path.isEmpty() ? key : path + '.' + key, changes);
    } else if (before.isArray() && after.isArray()) {
        for (qsizetype i = 0; i < std::max(before.toArray().size(), after.toArray().size()); ++i)
            collectChanges(before[i], after[i], path + '[' + QString::number(i) + ']', changes);
    } else {
        changes << Change{path, jsonText(before), jsonText(after)};
    }
}

} // namespace

QJsonValue valueAt(const QJsonValue& json, const QString& path)
{
    QJsonValue found = json;
    for (const QString& part : partsOfPath(path))
        found = childOf(found, part);
    return found;
}

QJsonObject withValueAt(const QJsonObject& json, const QString& path, const QJsonValue& value)
{
    const QStringList parts = partsOfPath(path);
    if (parts.isEmpty())
        throw Error(Text::tr("The path is empty."));
    return replacedIn(json, parts, value, path).toObject();
}

QString jsonText(const QJsonValue& value)
{
    if (value.isUndefined())
        return {};
    QJsonArray holder;
    holder << value;
    return QString::fromUtf8(QJsonDocument(holder).toJson(QJsonDocument::Compact).chopped(1).mid(1));
}

QList<Change> changesBetween(const QJsonObject& before, const QJsonObject& after)
{
    QList<Change> changes;
    collectChanges(before, after, {}, changes);
    return changes;
}

} // namespace billhook
