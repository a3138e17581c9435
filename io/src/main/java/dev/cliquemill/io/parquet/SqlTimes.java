package dev.cliquemill.io.parquet;

import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.GregorianCalendar;

/**
 * Converts between Parquet's calendar, which is {@code java.time}'s, and that of {@code java.sql}, which is Julian before
 * October 1582 and has other time zones before 1900. As in Spark, an old value keeps its local date and time of day.
 */
final class SqlTimes {
    private static final Instant ZONES_AGREE = Instant.parse("1900-01-01T00:00:00Z");
    private static final LocalDate LAST_JULIAN = LocalDate.of(1582, 10, 4);
    private static final LocalDate FIRST_GREGORIAN = LocalDate.of(1582, 10, 15);

    private SqlTimes() {}

    static Date toSql(LocalDate day) {
        return Date.valueOf(existing(day));
    }

    static Timestamp toSql(Instant instant) {
        if (!instant.isBefore(ZONES_AGREE)) {
            return Timestamp.from(instant);
        }
        LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
        return Timestamp.valueOf(local.with(existing(local.toLocalDate())));
    }

    /** Unlike {@link Date#toLocalDate}, it keeps the era, and takes a Julian leap day for the first of March. */
    static LocalDate day(java.util.Date date) {
        Calendar fields = new GregorianCalendar();
        fields.setTime(date);
        int year = fields.get(Calendar.YEAR);
        boolean beforeChrist = fields.get(Calendar.ERA) == GregorianCalendar.BC;
        return LocalDate.of(beforeChrist ? 1 - year : year, fields.get(Calendar.MONTH) + 1, 1)
                .plusDays(fields.get(Calendar.DAY_OF_MONTH) - 1);
    }

    @SuppressWarnings("deprecation") // toLocalDateTime would fail on a Julian leap day.
    static Instant instant(Timestamp time) {
        if (!time.toInstant().isBefore(ZONES_AGREE)) {
            return time.toInstant();
        }
        return day(time)
                .atTime(LocalTime.of(time.getHours(), time.getMinutes(), time.getSeconds(), time.getNanos()))
                .atZone(ZoneId.systemDefault())
                .toInstant();
    }

    /** The change of calendars skipped ten days. */
    private static LocalDate existing(LocalDate day) {
        return day.isAfter(LAST_JULIAN) && day.isBefore(FIRST_GREGORIAN) ? FIRST_GREGORIAN : day;
    }
}
