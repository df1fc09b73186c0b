package org.fdistudio.words;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.Type;

/** Says what an instrument shows where the model has a reading. */
public final class CalibrationWords {
  private CalibrationWords() {}

  /** Returns the numbers that stand for a reading, hysteresis aside: "LT1 from 8.0 to 18.5". */
  public static String measured(Calibration calibration, int reading) {
    if (calibration.conversion() instanceof Calibration.Linear line) {
      BigDecimal number = line.offset().add(line.scale().multiply(BigDecimal.valueOf(reading)));
      return calibration.column() + " about " + number.toPlainString();
    }
    var bands = (Calibration.Bands) calibration.conversion();
    String spans =
        IntStream.range(0, bands.values().size())
            .filter(band -> bands.values().get(band) == reading)
            .mapToObj(band -> span(bands.thresholds(), band))
            .collect(Collectors.joining(" or "));
    return calibration.column() + " " + (spans.isEmpty() ? "never gives this" : spans);
  }

  private static String span(List<BigDecimal> thresholds, int band) {
    if (band == 0) {
      return "below " + thresholds.get(0).toPlainString();
    }
    String from = "from " + thresholds.get(band - 1).toPlainString();
    return band == thresholds.size() ? from : from + " to " + thresholds.get(band).toPlainString();
  }

  /** Returns a conversion as a specification has it, for a sensor of some type. */
  public static String written(Calibration.Conversion conversion, Type type) {
    if (conversion instanceof Calibration.Linear linear) {
      return "scale " + linear.scale().toPlainString() + unlessZero(" offset ", linear.offset());
    }
    var bands = (Calibration.Bands) conversion;
    var text = new StringBuilder(type.format(bands.values().get(0)));
    for (int i = 0; i < bands.thresholds().size(); i++) {
      text.append(" < " + bands.thresholds().get(i).toPlainString() + " < ");
      text.append(type.format(bands.values().get(i + 1)));
    }
    return text + unlessZero(" hysteresis ", bands.hysteresis());
  }

  private static String unlessZero(String keyword, BigDecimal number) {
    return number.signum() == 0 ? "" : keyword + number.toPlainString();
  }
}
