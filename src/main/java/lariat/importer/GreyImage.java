package lariat.importer;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture in 256 shades, row by row from the top, and where it is not wholly opaque. */
final class GreyImage {
  private static final long MOST_PIXELS = 100_000_000;
  private static final int WHITE = 255;

  final int width;
  final int height;
  private final byte[] shades;
  private final BitSet translucent = new BitSet();

  private GreyImage(int width, int height) throws IOException {
    if (width == 0 || height == 0 || (long) width * height > MOST_PIXELS) {
      throw new IOException("an image must have from 1 to 100,000,000 pixels");
    }
    this.width = width;
    this.height = height;
    shades = new byte[width * height];
  }

  /** Throws an {@link IOException} whose message is for the user. */
  static GreyImage read(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(2);
      int kind = in.read() == 'P' ? in.read() : -1;
      if (kind == '2' || kind == '5') {
        return pgm(in, kind == '2');
      }
      in.reset();
      return decoded(in);
    }
  }

  int shade(int x, int y) {
    return Byte.toUnsignedInt(shades[y * width + x]);
  }

  boolean isOpaque(int x, int y) {
    return !translucent.get(y * width + x);
  }

  /** The JDK has no reader for this format. */
  private static GreyImage pgm(InputStream in, boolean isText) throws IOException {
    GreyImage image = new GreyImage(number(in), number(in));
    int most = number(in);
    if (most < 1 || most > 0xFFFF) {
      throw new IOException("a PGM's greatest value is from 1 to 65535, not " + most);
    }
    for (int i = 0; i < image.shades.length; i++) {
      int value = isText ? number(in) : most > WHITE ? next(in) << Byte.SIZE | next(in) : next(in);
      image.shades[i] = (byte) scaled(Math.min(value, most), most);
    }
    return image;
  }

  /** Skips spaces and comments, and takes the one character after the number. */
  private static int number(InputStream in) throws IOException {
    int next = next(in);
    for (boolean inComment = next == '#'; inComment || next <= ' '; ) {
      next = next(in);
      inComment = next == '#' || (inComment && next != '\n' && next != '\r');
    }
    long value = 0;
    for (; next > ' '; next = in.read()) {
      value = value * 10 + next - '0';
      if (next < '0' || next > '9' || value > Integer.MAX_VALUE) {
        throw new IOException("it starts as a PGM, but has something else where a number belongs");
      }
    }
    return (int) value;
  }

  private static int next(InputStream in) throws IOException {
    int next = in.read();
    if (next < 0) {
      throw new IOException("it ends before its last pixel");
    }
    return next;
  }

  private static GreyImage decoded(InputStream in) throws IOException {
    try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (!readers.hasNext()) {
        throw new IOException("it is neither a PGM nor a PNG");
      }
      ImageReader reader = readers.next();
      reader.setInput(stream);
      GreyImage image = new GreyImage(reader.getWidth(0), reader.getHeight(0));
      image.copy(reader.read(0));
      return image;
    } catch (RuntimeException damaged) {
      throw new IOException("it is damaged", damaged);
    }
  }

  /** From the samples, since Java would brighten a grey image on its way to sRGB. */
  private void copy(BufferedImage picture) {
    ColorModel model = picture.getColorModel();
    int[] pixel = new int[Math.max(4, model.getNumComponents())];
    boolean isGrey = model.getNumColorComponents() == 1;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        picture.getRaster().getPixel(x, y, pixel);
        if (model instanceof IndexColorModel palette) {
          palette.getComponents(pixel[0], pixel, 0);
        }
        for (int band = 0; band < model.getNumComponents(); band++) {
          pixel[band] = scaled(pixel[band], (1 << model.getComponentSize(band)) - 1);
        }
        // The luma of Rec. 601.
        int shade =
            isGrey ? pixel[0] : (299 * pixel[0] + 587 * pixel[1] + 114 * pixel[2] + 500) / 1000;
        shades[y * width + x] = (byte) shade;
        if (model.hasAlpha() && pixel[model.getNumComponents() - 1] < WHITE) {
          translucent.set(y * width + x);
        }
      }
    }
  }

  private static int scaled(int value, int most) {
    return (value * WHITE + most / 2) / most;
  }
}
